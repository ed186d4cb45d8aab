//! Numbers, read and printed as ECMAScript does.

pub(crate) fn text(number: f64) -> String {
    ryu_js::Buffer::new().format(number).to_owned()
}

/// A decimal number with an optional sign, fraction and exponent: `-5`, `.5`, `5.`, `1e1`.
pub(crate) fn decimal(text: &str) -> Option<f64> {
    // Rust's grammar is this one, plus words for infinity and NaN.
    let has_no_word = text.bytes().all(|byte| byte.is_ascii_digit() || b"+-.eE".contains(&byte));
    has_no_word.then(|| text.parse().ok()).flatten()
}

/// A whole number with no sign, of any length.
pub(crate) fn in_radix(digits: &str, radix: u32) -> Option<f64> {
    if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
        return None;
    }
    let roughly = |_| {
        let digits = digits.chars().filter_map(|digit| digit.to_digit(radix));
        digits.fold(0.0, |sum, digit| sum * f64::from(radix) + f64::from(digit))
    };
    Some(u128::from_str_radix(digits, radix).map_or_else(roughly, |number| number as f64))
}
