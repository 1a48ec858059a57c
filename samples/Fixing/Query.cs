namespace Fixing;

public static class Query
{
    // Add spaces to the end of any line and build: only those inside the string stay.
    public const string Users = """
        SELECT Name
        FROM Users
        """;
}
