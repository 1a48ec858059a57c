namespace Library;

public static class Answer
{
    public const int Value = 42;
}
