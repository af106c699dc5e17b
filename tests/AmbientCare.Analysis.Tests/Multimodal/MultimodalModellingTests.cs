using AmbientCare.Analysis.Multimodal;
using AmbientCare.Analysis.Tests.Stress;
using AmbientCare.Care.Multimodal;
using AmbientCare.Models.MultiView;

namespace AmbientCare.Analysis.Tests.Multimodal;

public sealed class MultimodalModellingTests : IDisposable
{
    private static readonly MultimodalTraining Network = new(MultimodalMethod.FuzzyNetwork);

    private readonly MadeUpStudy study = new();

    public static TheoryData<Fusion?> Fusions => [null, .. Enum.GetValues<Fusion>().Cast<Fusion?>()];

    public void Dispose() => study.Dispose();

    [Theory]
    [MemberData(nameof(Fusions))]
    public void A_model_describes_the_same_after_it_is_saved_and_loaded(Fusion? fusion)
    {
        var cases = ThreePeople();
        var model = (fusion is null ? Network : new(MultimodalMethod.MultiView) { Fusion = fusion }).Fit(cases).Model;

        var loaded = ModelShelf.Load(study.Folder.Write("m.json", MultimodalModel.Format.Write(model)));

        Assert.All(cases, one => Assert.Equal(one.Row.Label, one.DescribeWith(loaded).Level));
        Assert.All(cases, one => Assert.Equal(one.DescribeWith(new(model)).Score!.Value, one.DescribeWith(loaded).Score!.Value, 0.1));
    }

    [Theory]
    [InlineData("\"version\":1", "\"version\":2", "its version is 2")]
    [InlineData("heart.rate", "heart.colour", "no feature 'heart.colour'")]
    [InlineData("\"rest\",", "", "'levels' needs")]
    [InlineData("\"parts\":[", "\"parts\":[9999,", "do not fit")]
    [InlineData("\"neurons\":[", "\"neurons\":[null,", "do not fit")]
    public void A_damaged_model_is_refused_with_the_cause(string text, string replacement, string cause)
    {
        var json = MultimodalModel.Format.Write(ModelShelf.Shipped(MultimodalMethod.FuzzyNetwork).Models[0]);
        var path = study.Folder.Write("m.json", json.Replace(text, replacement, StringComparison.Ordinal));

        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => ModelShelf.Load(path)).Message);
    }

    [Theory]
    [InlineData("stress", "rest", "rest stress")]
    [InlineData("10", "9", "9 10")]
    [InlineData("quiz", "sofa", "quiz sofa")]
    public void Levels_go_by_their_words_or_numbers_or_else_as_they_appear(string first, string second, string order)
    {
        study.Heart("a.txt", (60, 60), (60, 90));
        var rows = from person in "ab" from row in new[] { $"60,120,{first}", $"0,60,{second}" } select $"{person},a.txt,{row},";

        Assert.Equal(order.Split(' '), Network.Fit(ViewCase.AllIn(study.Read([.. rows]))).Model.Levels);
    }

    [Fact]
    public void Someone_whose_labels_are_the_wrong_way_round_is_called_wrongly_since_no_model_has_seen_them()
    {
        string[] odd = [.. study.Person("d", 70, 15)
            .Select(row => row.Replace(",rest,", ",x,").Replace(",stress,", ",rest,").Replace(",x,", ",stress,"))];

        var result = MultimodalEvaluation.Of(Network, ThreePeople(odd));

        Assert.All(result.Verdicts.Where(verdict => verdict.Person == "d"), verdict => Assert.NotEqual(verdict.Truth, verdict.Called));
        Assert.Equal((4, 8), (result.Folds, result.Verdicts.Count));
    }

    [Theory]
    [InlineData("a,a.txt,0,60,rest,", "b,a.txt,0,60,rest,", "only one class, 'rest'")]
    [InlineData("a,a.txt,0,60,rest,", "a,a.txt,120,180,stress,", "only one person")]
    [InlineData("a,a.txt,0,60,rest,", "b,a.txt,120,121,stress,", "line 3: neither this row nor any other labelled 'stress'")]
    [InlineData("a,a.txt,0,60,rest,", "b,a.txt,0,60,stress,", "nothing in the signals varies")]
    public void What_cannot_be_learnt_is_refused(string first, string second, string cause)
    {
        study.Person("a", 60, 15);

        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => Network.Fit(ViewCase.AllIn(study.Read(first, second)))).Message);
    }

    [Theory]
    [InlineData(MultimodalMethod.FuzzyNetwork)]
    [InlineData(MultimodalMethod.MultiView)]
    public void The_shipped_models_manage_on_the_heart_alone_and_abstain_without_a_baseline(MultimodalMethod method)
    {
        var cases = ViewCase.AllIn(study.Read([.. study.Person("a", 65, 20), "b,a.txt,0,60,,"]));

        var found = cases.Select(one => one.DescribeWith(ModelShelf.Shipped(method))).ToList();

        Assert.Equal(["rest", "stress", null], found.Select(each => each.Level));
        Assert.Contains("no baseline", found[2].Reason);
        Assert.All(ModelShelf.Shipped(method).Models, model => Assert.Contains("et al.", model.Credit));
    }

    private IReadOnlyList<ViewCase> ThreePeople(params string[] more) =>
        ViewCase.AllIn(study.Read([.. study.Person("a", 60, 12), .. study.Person("b", 70, 15), .. study.Person("c", 80, 18), .. more]));
}
