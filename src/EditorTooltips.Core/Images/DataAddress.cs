using System.Text;

namespace EditorTooltips;

/// <summary>Reads addresses that hold their file.</summary>
public static class DataAddress
{
    /// <summary>
    /// The bytes in a <c>data:</c> address, in base 64 or percent-encoded. Null for any other address.
    /// </summary>
    /// <exception cref="FormatException">Its base 64 is damaged.</exception>
    public static byte[]? Read(string address)
    {
        ArgumentNullException.ThrowIfNull(address);
        if (!address.StartsWith("data:", StringComparison.OrdinalIgnoreCase))
            return null;
        if (address.Split(',', 2) is not [var type, var content])
            return null;

        content = Uri.UnescapeDataString(content);
        bool isBase64 = type.EndsWith(";base64", StringComparison.OrdinalIgnoreCase);
        return isBase64 ? Convert.FromBase64String(content) : Encoding.UTF8.GetBytes(content);
    }
}
