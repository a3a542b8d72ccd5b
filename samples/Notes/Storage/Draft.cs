using System.Security.Cryptography;
using System.Text;

namespace Notes;

/// <summary>Text that was never saved.</summary>
/// <param name="Version">Of the format.</param>
/// <param name="Text">All of it.</param>
/// <param name="Path">Its file, or null for a new note.</param>
/// <param name="CodePage">What the file was read in.</param>
/// <param name="StartedFrom">The <see cref="Fingerprint"/> of the file's text.</param>
internal sealed record Draft(int Version, string Text, string? Path = null, int CodePage = 0, string? StartedFrom = null) : IStored
{
    public static string Fingerprint(string text) => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}
