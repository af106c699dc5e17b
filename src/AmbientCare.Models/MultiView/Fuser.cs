using AmbientCare.Models.Views;

namespace AmbientCare.Models.MultiView;

public enum Fusion
{
    BasicCoTraining,
    SimpleCoTraining,
    MajorityVote,
    Concatenation,
    Mulda,
    Svm2k,
}

/// <summary>Fits any of the six ways of fusing views on one screened set of cases.</summary>
public sealed class Fuser(Dataset data)
{
    private readonly CoTraining coTraining = new(data);

    public static bool Fits(Fusion fusion, int views) => fusion switch
    {
        Fusion.BasicCoTraining or Fusion.Mulda or Fusion.Svm2k => views == 2,
        Fusion.Concatenation => views >= 1,
        _ => views >= 2,
    };

    /// <summary>Null if the cases lack one of the views.</summary>
    public Classifier? Fit(Fusion fusion, IReadOnlyList<string> viewNames)
    {
        View[] views = [.. data.Views.Where(view => viewNames.Contains(view.Name))];
        return views.Length < viewNames.Count ? null : fusion switch
        {
            Fusion.BasicCoTraining => coTraining.Basic(views),
            Fusion.SimpleCoTraining => coTraining.Simple(views),
            Fusion.MajorityVote => coTraining.MajorityVote(views),
            Fusion.Mulda => Mulda.Fit(data, views[0], views[1]),
            Fusion.Svm2k => Svm2K.Fit(data, views[0], views[1]),
            _ => Forest.Grow(data.Instances, [.. views.SelectMany(view => view.Inputs)], data.Classes),
        };
    }
}
