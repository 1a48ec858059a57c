namespace FinalNewline;

internal static class Dictionaries
{
    /// <summary>Returns the key's value, which <paramref name="make"/> gives if there is none yet.</summary>
    public static TValue GetOrAdd<TKey, TValue>(this Dictionary<TKey, TValue> dictionary, TKey key, Func<TKey, TValue> make)
        where TKey : notnull
    {
        if (!dictionary.TryGetValue(key, out var value))
        {
            value = make(key);
            dictionary[key] = value;
        }

        return value;
    }
}
