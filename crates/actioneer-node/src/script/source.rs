//! Reads a script's text. Like Node, it takes UTF-8 only, so one file serves both.

use std::fs;

pub(super) fn read(path: &str) -> Result<String, String> {
    let bytes = fs::read(path).map_err(|error| format!("{path} cannot be read: {error}"))?;
    if let Some(encoding) = wide_encoding(&bytes) {
        return Err(format!("{path} is encoded as {encoding}; save it as UTF-8"));
    }
    match str::from_utf8(&bytes) {
        Ok(text) => match text.split_once('\0') {
            Some((before, _)) => Err(format!(
                "{path}:{} has a zero byte, so it is damaged or partly UTF-16; save it as UTF-8",
                before.split('\n').count()
            )),
            None => Ok(text.trim_start_matches('\u{feff}').into()),
        },
        Err(error) => {
            let (valid, rest) = bytes.split_at(error.valid_up_to());
            let line = valid.split(|byte| *byte == b'\n').count();
            Err(format!(
                "{path}:{line} has the byte {:#04X}, so it is in a legacy encoding such as \
                 Windows-1252; save it as UTF-8",
                rest[0]
            ))
        }
    }
}

/// Told by the byte-order mark, or else by the zeros around a first character that is ASCII.
fn wide_encoding(bytes: &[u8]) -> Option<&'static str> {
    match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [_, 0, 0, 0, ..] | [0, 0, ..] => Some("UTF-32"),
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [_, 0, ..] | [0, _, ..] => Some("UTF-16"),
        _ => None,
    }
}
