System.Console.WriteLine(Library.Answer.Value);
