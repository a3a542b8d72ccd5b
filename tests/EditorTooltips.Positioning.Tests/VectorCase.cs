using System.Text.Json;
using System.Text.Json.Nodes;

namespace EditorTooltips.Positioning.Tests;

/// <summary>Runs one line of a vectors file and gives the result in the shape of its <c>expected</c>.</summary>
internal sealed class VectorCase(JsonNode json)
{
    private static readonly MiddlewareKey<Insets> Overflow = new("detectOverflow");
    private static readonly MiddlewareKey<Dimensions> Clamped = new("clamped");

    private readonly RectanglePlatform _platform = new()
    {
        Floating = Read<Dimensions>(json["floating"]),
        Viewport = Read<Box>(json["viewport"]),
        FloatingClip = Read<Box?>(json["floatingClip"]),
        ReferenceClip = Read<Box?>(json["referenceClip"]),
        ClientRects = Read<Box[]>(json["clientRects"]) ?? [],
        RightToLeft = (bool?)json["rtl"] ?? false,
    };

    public JsonObject Run()
    {
        PositionResult result = new Positioner(_platform).Compute(Read<Box>(json["reference"]), this, new PositionOptions
        {
            Placement = Name<Placement>(json["placement"]) ?? Placement.Bottom,
            Middleware = [.. json["middleware"].AsArray().Select(step => step is null ? null : Step(step.AsObject()))],
        });

        Alignment alignment = result.Placement.GetAlignment();
        string placement = result.Placement.GetSide() + (alignment == Alignment.Center ? "" : $"-{alignment}");
        return Object(("x", result.X), ("y", result.Y), ("placement", placement.ToLowerInvariant()), ("middlewareData", Reports(result.Data)));
    }

    private static JsonObject Reports(MiddlewareData data)
    {
        Dimensions? clamped = data.TryGet(Clamped, out Dimensions actual) ? actual : null;
        JsonObject hide = Object(
            ("referenceHidden", data.ReferenceHidden?.IsHidden), ("referenceHiddenOffsets", Sides(data.ReferenceHidden?.Offsets)),
            ("escaped", data.Escaped?.IsHidden), ("escapedOffsets", Sides(data.Escaped?.Offsets)));
        return Object(
            ("offset", Object(("x", data.Offset?.X), ("y", data.Offset?.Y))),
            ("shift", Object(("x", data.Shift?.X), ("y", data.Shift?.Y))),
            ("arrow", Object(("x", data.Arrow?.X), ("y", data.Arrow?.Y), ("centerOffset", data.Arrow?.CenterOffset), ("alignmentOffset", data.Arrow?.AlignmentOffset))),
            ("size", Object(("availableWidth", data.Size?.AvailableWidth), ("availableHeight", data.Size?.AvailableHeight), ("width", clamped?.Width), ("height", clamped?.Height))),
            ("hide", hide),
            ("detectOverflow", Sides(data.TryGet(Overflow, out Insets overflow) ? overflow : null))) ?? [];
    }

    private static JsonObject Sides(Insets? sides) => Object(("top", sides?.Top), ("right", sides?.Right), ("bottom", sides?.Bottom), ("left", sides?.Left));

    private static JsonObject Object(params (string Key, JsonNode Value)[] members) => members.Any(member => member.Value is not null)
        ? new JsonObject(members.Where(member => member.Value is not null).Select(member => KeyValuePair.Create(member.Key, member.Value)))
        : null;

    private static T Read<T>(JsonNode node) => node.Deserialize<T>(JsonSerializerOptions.Web);

    private static T? Name<T>(JsonNode node)
        where T : struct, Enum => node is null ? null : Enum.Parse<T>(((string)node).Replace("-", ""), ignoreCase: true);

    private static Placement[] Placements(JsonNode list) => list?.AsArray().Select(item => Name<Placement>(item).Value).ToArray();

    private static Insets? Padding(JsonNode step) => step["padding"] switch
    {
        null => null,
        JsonObject sides => Read<Insets>(sides),
        var all => (double)all,
    };

    private static OffsetOptions Distance(JsonNode node) => node is JsonValue ? (double)node : Read<OffsetOptions?>(node) ?? default;

    private static T Limits<T>(JsonNode step, T options)
        where T : OverflowOptions => (T)((OverflowOptions)options with
        {
            Padding = Padding(step) ?? 0,
            Boundary = Read<Box?>(step["boundary"]) ?? Boundary.ClippingAncestors,
            RootBoundary = Read<Box?>(step["rootBoundary"]) ?? RootBoundary.Viewport,
            ElementContext = Name<ElementContext>(step["elementContext"]) ?? default,
            AltBoundary = (bool?)step["altBoundary"] ?? false,
        });

    private IMiddleware Step(JsonObject step) => (string)step["name"] switch
    {
        "offset" => Middleware.Offset(Distance(step["value"] ?? step)),
        "shift" => Middleware.Shift(Limits(step, new ShiftOptions
        {
            MainAxis = (bool?)step["mainAxis"] ?? true,
            CrossAxis = (bool?)step["crossAxis"] ?? false,
            Limiter = step["limiter"] is not { } limiter ? null : Middleware.LimitShift(new()
            {
                MainAxis = (bool?)limiter["mainAxis"] ?? true,
                CrossAxis = (bool?)limiter["crossAxis"] ?? true,
                Offset = Distance(limiter["offset"]),
            }),
        })),
        "flip" => Middleware.Flip(Limits(step, new FlipOptions
        {
            MainAxis = (bool?)step["mainAxis"] ?? true,
            CrossAxis = step["crossAxis"]?.ToString() switch { "alignment" => FlipCrossAxis.Alignment, "false" => FlipCrossAxis.Never, _ => FlipCrossAxis.Always },
            FallbackPlacements = Placements(step["fallbackPlacements"]),
            FallbackStrategy = Name<FlipFallback>(step["fallbackStrategy"]) ?? default,
            FallbackAxisSideDirection = Name<FlipDirection>(step["fallbackAxisSideDirection"]) ?? default,
            FlipAlignment = (bool?)step["flipAlignment"] ?? true,
        })),
        "autoPlacement" => Middleware.AutoPlacement(Limits(step, new AutoPlacementOptions
        {
            AllowedPlacements = Placements(step["allowedPlacements"]),
            Alignment = step.ContainsKey("alignment") ? Name<Alignment>(step["alignment"]) ?? Alignment.Center : null,
            AutoAlignment = (bool?)step["autoAlignment"] ?? true,
            CrossAxis = (bool?)step["crossAxis"] ?? false,
        })),
        "size" => Middleware.Size(Limits(step, new SizeOptions { Apply = step["clamp"] is { } clamp ? (state, room) => Clamp(state, room, (string)clamp) : null })),
        "arrow" => Middleware.Arrow(new() { Element = Read<Dimensions?>(json["arrow"]), Padding = Padding(step) ?? 0 }),
        "hide" => Middleware.Hide(Limits(step, new HideOptions { Strategy = Name<HideStrategy>(step["strategy"]) ?? default })),
        "inline" => Middleware.Inline(new()
        {
            Point = step["x"] is { } x && step["y"] is { } y ? new Coords((double)x, (double)y) : null,
            Padding = Padding(step) ?? new InlineOptions().Padding,
        }),
        "detectOverflow" => Middleware.From(state => state.Report(Overflow, state.DetectOverflow(Limits(step, new OverflowOptions())))),
        var name => throw new InvalidDataException($"There is no middleware named {name}."),
    };

    private void Clamp(MiddlewareState state, SizeData room, string axes)
    {
        Dimensions natural = Read<Dimensions>(json["floating"]);
        _platform.Floating = new Dimensions(
            axes == "height" ? _platform.Floating.Width : Math.Clamp(room.AvailableWidth, 0, natural.Width),
            axes == "width" ? _platform.Floating.Height : Math.Clamp(room.AvailableHeight, 0, natural.Height));
        state.Report(Clamped, _platform.Floating);
    }
}
