//! Turns bytes, as editors save them, into text.

/// The text of a file, without its byte-order mark.
pub(super) struct Decoded {
    pub(super) text: String,
    /// Where the first byte that is not UTF-8 stood, and that byte. Each such byte became U+FFFD.
    pub(super) stray: Option<(usize, u8)>,
}

pub(super) fn decode(bytes: Vec<u8>) -> Result<Decoded, &'static str> {
    let (mut text, mut stray) = match bytes[..] {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => return Err("it is saved as UTF-32"),
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => (utf16(&bytes, u16::from_le_bytes)?, None),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => (utf16(&bytes, u16::from_be_bytes)?, None),
        [b'P', b'K', 3, 4, ..] => {
            return Err("it is a zip archive, as a .vsix is; unpack it first");
        }
        _ => match String::from_utf8(bytes) {
            Ok(text) => (text, None),
            Err(error) => {
                let (at, bytes) = (error.utf8_error().valid_up_to(), error.as_bytes());
                (String::from_utf8_lossy(bytes).into_owned(), Some((at, bytes[at])))
            }
        },
    };
    if text.contains('\0') {
        return Err("it holds NUL bytes, so it is not text in UTF-8 or UTF-16");
    }
    let marks = text.len() - text.trim_start_matches('\u{feff}').len();
    text.drain(..marks);
    if let Some((at, _)) = &mut stray {
        *at -= marks;
    }
    Ok(Decoded { text, stray })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, &'static str> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let text: Result<String, _> = char::decode_utf16(pairs.iter().copied().map(unit)).collect();
    text.ok().filter(|_| odd_byte.is_empty()).ok_or("it starts as UTF-16, but is not valid UTF-16")
}
