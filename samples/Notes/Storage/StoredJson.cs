using System.Text.Json.Serialization;

namespace Notes;

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(Settings))]
[JsonSerializable(typeof(Draft))]
internal sealed partial class StoredJson : JsonSerializerContext;
