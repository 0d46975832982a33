use serde_json::json;

use super::*;
use crate::document::Document;
use crate::formats::link::LinkedLesson;
use crate::testing::for_random_cases;

const SAMPLE: &str = include_str!("../../../tests/data/formats/lesson-1.json");

fn with_steps(steps: Value) -> String {
    json!({"format": 1, "title": "Week 3", "steps": steps}).to_string()
}

#[test]
fn the_sample_opens_whole() {
    let LessonImport { lesson, omissions } = recognise(SAMPLE).unwrap().unwrap();
    assert_eq!((lesson.steps.len(), omissions.len()), (3, 0));
    assert_eq!(pretty(&lesson), SAMPLE);
}

#[test]
fn the_sample_of_format_2_opens_whole() {
    let sample = include_str!("../../../tests/data/formats/lesson-2.json");
    let LessonImport { lesson, omissions } = read(sample).unwrap();
    assert_eq!((lesson.steps[0].goal.len(), omissions.len()), (2, 0));
    assert_eq!(pretty(&lesson), sample);
}

#[test]
fn the_text_of_format_1_stays_as_typed() {
    let typed = r"**a** costs $5$, \* and *b*";
    let lesson = read(&with_steps(json!([{"link": "", "text": typed}]))).unwrap().lesson;
    assert_eq!(markup::html(&lesson.steps[0].text, &markup::Typeset::default()), typed);
    let file: Value = serde_json::from_str(&compact(&lesson)).unwrap();
    assert_eq!((&file["format"], &file["steps"][0]["text"]), (&json!(1), &json!(typed)));
}

#[test]
fn a_step_needs_only_a_link_which_may_be_a_whole_address() {
    let text = with_steps(json!([{"link": "https://example.org/page#v=1&g=0,1,2,7"}]));
    assert_eq!(read(&text).unwrap().lesson.steps, [Step::new(Document::built_in("g=0,1,2,7"))]);
}

#[test]
fn a_refusal_names_the_step_and_the_limit() {
    let sound = json!({"link": "v=1"});
    let second = |step: Value| with_steps(json!([sound, step]));
    for (text, expected) in [
        (second(json!({"link": "g=0,1,2"})), "step 2 of the lesson, the link cannot be opened"),
        (second(json!({"link": "v=2"})), "newer explorer"),
        (second(json!({"link": "tour=3"})), "step 2 of the lesson, the link cannot be opened"),
        (second(json!({"title": "A"})), "step 2 of the lesson, “link” is missing"),
        (second(json!({"link": "", "text": 4})), "step 2 of the lesson, “text” must be a text"),
        (second(json!("v=1")), "step 2 of the lesson, an object"),
        (second(json!({"link": "", "text": "é".repeat(1001)})), "1001 characters, and the limit"),
        (with_steps(json!(vec![&sound; 61])), "61 steps, and the limit is 60"),
        (with_steps(json!([])), "at least one step"),
        (with_steps(json!("none")), "at least one step"),
        (json!({"format": 3, "steps": [sound]}).to_string(), "format 3"),
        (
            json!({"format": 2, "steps": [{"link": "", "goal": ["cross"]}]}).to_string(),
            "has \"cross\"",
        ),
        (json!({"steps": [sound]}).to_string(), "\"format\": 1"),
        ("{\"format\": 1,\n\"steps\": [{]}".into(), "line 2"),
    ] {
        let message = recognise(&text).unwrap().unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn a_lesson_must_fit_in_a_link() {
    let text = with_steps(json!(vec![json!({"link": "", "text": "語".repeat(1000)}); 20]));
    let refusal = LinkedLesson::new(read(&text).unwrap().lesson).unwrap_err();
    assert!(refusal.to_string().contains("the limit is 150000"), "{refusal}");
}

#[test]
fn a_bad_view_key_or_control_costs_only_itself() {
    let step = json!({"link": "g=0,1,2,7&tab=x&layout=apart", "controls": ["gamma", "knob"]});
    let LessonImport { lesson, omissions } = read(&with_steps(json!([step]))).unwrap();
    assert_eq!(lesson.steps[0].document, Document::built_in("g=0,1,2,7&layout=apart"));
    assert_eq!(lesson.steps[0].controls, Some(vec![Control::Gamma]));
    assert!(omissions[0].starts_with("in step 1, in “tab”"), "{omissions:?}");
    assert_eq!(omissions[1], "in step 1, \"knob\" is not a control");
}

#[test]
fn a_function_is_not_taken_for_a_lesson() {
    for text in [
        include_str!("../../../tests/data/formats/function-1.json"),
        include_str!("../../../tests/data/formats/report-1.json"),
        r#"{"steps": 1, "title": 2, "steps,title": 4}"#,
        r#"{"format": 1, "title": "Mine", "elements": ["steps"], "values": [0, 1]}"#,
        "{a} 1\n{b} 2\n{a,b} 4",
    ] {
        assert_eq!(recognise(text), None, "{text}");
    }
}

#[test]
fn a_damaged_lesson_is_refused_or_is_a_sound_one() {
    for_random_cases(300, |_, random| {
        let mut bytes = SAMPLE.as_bytes().to_vec();
        bytes[random.usize(..SAMPLE.len())] = random.choice(*b"019,/&=%\"[]{}").unwrap();
        if let Some(Ok(LessonImport { lesson, .. })) = recognise(&String::from_utf8_lossy(&bytes)) {
            assert_eq!(read(&compact(&lesson)), Ok(LessonImport { lesson, omissions: vec![] }));
        }
    });
}
