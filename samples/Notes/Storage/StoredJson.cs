using System.Text.Json.Serialization;

namespace Notes;

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(Settings))]
[JsonSerializable(typeof(Draft))]
[JsonSerializable(typeof(AddedWords))]
internal sealed partial class StoredJson : JsonSerializerContext;
