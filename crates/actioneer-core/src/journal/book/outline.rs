//! The shape of a pipeline: what a journal compares, and what turns a place into names and back.

use super::{
    json::{Json, Scanner},
    line::read_level,
};

/// One level of a place: an activity's index in its pipeline, and the loop's iteration or the branch.
pub type Level = (usize, u64);

/// A pipeline and those nested in it. Each is listed once, the outermost first, as one may hold itself.
#[derive(Debug, Default)]
pub struct Outline(Vec<Vec<Activity>>);

/// Its name and kind are JSON strings, quotes and all.
#[derive(Debug)]
struct Activity {
    name: String,
    kind: String,
    nested: Option<usize>,
    /// How many earlier activities of its pipeline have its name, as symbols can.
    namesakes: usize,
}

impl Activity {
    fn read(text: &mut Scanner<'_>) -> Option<Self> {
        let mut string = |field| {
            text.expect(field)?;
            String::from_utf8(text.string()?.to_vec()).ok()
        };
        let (name, kind) = (string(r#"{"name":"#)?, string(r#","kind":"#)?);
        let nested = if text.skip(r#","nested":"#) { Some(text.number()?) } else { None };
        text.expect("}").map(|()| Self { name, kind, nested, namesakes: 0 })
    }

    fn is(&self, other: &Self) -> bool {
        self.name == other.name && self.namesakes == other.namesakes
    }
}

/// A saved place, in today's pipeline.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Found {
    pub(super) levels: Vec<Level>,
    pub(super) is_split: bool,
    /// Whether a loop is at or around it, within its task.
    pub(super) is_in_loop: bool,
}

impl Outline {
    /// Reads the JSON that a header has under `pipelines`.
    pub fn read(json: &[u8]) -> Option<Self> {
        let mut pipelines = Scanner(json).list(|text| text.list(Activity::read))?;
        let count = pipelines.len();
        for activities in &mut pipelines {
            for index in 0..activities.len() {
                let (earlier, [activity, ..]) = activities.split_at_mut(index) else { break };
                activity.namesakes = earlier.iter().filter(|it| it.name == activity.name).count();
                activity.nested.is_none_or(|nested| nested < count).then_some(())?;
            }
        }
        (count > 0).then_some(Self(pipelines))
    }

    pub(super) fn write(&self, out: &mut Vec<u8>) {
        out.list(&self.0, |out, activities| {
            out.list(activities, |out, Activity { name, kind, nested, .. }| {
                out.raw(r#"{"name":"#).raw(name).raw(r#","kind":"#).raw(kind);
                if let Some(nested) = *nested {
                    out.raw(r#","nested":"#).number(nested as u64);
                }
                out.raw("}")
            })
        });
    }

    fn activities(&self, pipeline: Option<usize>) -> &[Activity] {
        pipeline.map_or(&[], |pipeline| &self.0[pipeline])
    }

    /// Writes a place by name. Gives `None` if it is not in this outline.
    pub(super) fn name(&self, place: &[Level], out: &mut Vec<u8>) -> Option<()> {
        let mut pipeline = Some(0);
        for (depth, &(index, iteration)) in place.iter().enumerate() {
            let activity = self.activities(pipeline).get(index)?;
            out.raw(if depth == 0 { "[[" } else { ",[" })
                .raw(&activity.name)
                .raw(",")
                .number(iteration);
            if activity.namesakes > 0 {
                out.raw(",").number(activity.namesakes as u64);
            }
            out.raw(if depth + 1 == place.len() { "]]" } else { "]" });
            pipeline = activity.nested;
        }
        Some(())
    }

    /// Finds a place that was written by name, and is inside `splits` of SPLIT's branches if known.
    pub(super) fn find(&self, place: &[u8], splits: Option<usize>) -> Option<Found> {
        let mut found = Found { levels: Vec::new(), is_split: false, is_in_loop: false };
        let levels = if place.is_empty() { Vec::new() } else { Scanner(place).list(read_level)? };
        let (mut pipeline, mut crossed) = (Some(0), 0);
        // The innermost level of a task's place may hold the cursor's tally of iterations.
        let tallied = splits.map(|_| levels.len());
        for (name, iteration, namesakes) in levels {
            let is_it = |it: &Activity| it.name.as_bytes() == name && it.namesakes == namesakes;
            let index = self.activities(pipeline).iter().position(is_it)?;
            let activity = &self.activities(pipeline)[index];
            let is_loop = matches!(&*activity.kind, r#""while""# | r#""until""#);
            crossed += usize::from(found.is_split);
            found.is_split = activity.kind == r#""split""#;
            found.is_in_loop = is_loop || found.is_in_loop && !found.is_split;
            let counts = is_loop || found.is_split || tallied == Some(found.levels.len() + 1);
            found.levels.push((index, if counts { iteration } else { 0 }));
            pipeline = activity.nested;
        }
        // An activity that has become a SPLIT has no branch for the saved task to be.
        splits.is_none_or(|splits| crossed <= splits).then_some(found)
    }

    /// The first way in which this pipeline differs from the `saved` one.
    pub(super) fn difference(&self, saved: &Self) -> Option<String> {
        let mut compared = Vec::new();
        let mut open = vec![(Some(0), Some(0), 0, String::new())];
        while let Some((now, then, index, around)) = open.pop() {
            let (new, old) = (self.activities(now), saved.activities(then));
            let say = |activity: &Activity, what: &str| {
                Some(["the activity ", &around, &activity.name, " ", what].concat())
            };
            let lacks = |list: &[Activity], activity| !list.iter().any(|other| other.is(activity));
            match (new.get(index), old.get(index)) {
                (None, None) => {}
                (Some(is), Some(was)) if is.is(was) && is.kind == was.kind => {
                    let inside = [&around, &is.name, " > "].concat();
                    open.push((now, then, index + 1, around));
                    if !compared.contains(&(is.nested, was.nested)) {
                        compared.push((is.nested, was.nested));
                        open.push((is.nested, was.nested, 0, inside));
                    }
                }
                (Some(is), Some(was)) if is.is(was) => {
                    return say(is, &["changed kind from ", &was.kind, " to ", &is.kind].concat());
                }
                (Some(is), Some(was)) if lacks(old, is) && lacks(new, was) => {
                    return say(was, &["was renamed to, or replaced by, ", &is.name].concat());
                }
                (Some(is), _) if lacks(old, is) => return say(is, "was added"),
                (_, Some(was)) if lacks(new, was) => return say(was, "was removed"),
                (is, was) => {
                    return say(is?, &["was moved ahead of ", &was?.name].concat());
                }
            }
        }
        None
    }
}
