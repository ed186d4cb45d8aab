//! As much JSON as a journal's own fields need. Contexts are their owner's to write and parse.

/// Reads compact JSON from the front. A method that gives `None` found something else there.
#[derive(Clone, Copy)]
pub(super) struct Scanner<'a>(pub(super) &'a [u8]);

impl<'a> Scanner<'a> {
    pub(super) fn expect(&mut self, text: &str) -> Option<()> {
        self.0 = self.0.strip_prefix(text.as_bytes())?;
        Some(())
    }

    pub(super) fn skip(&mut self, text: &str) -> bool {
        self.expect(text).is_some()
    }

    pub(super) fn take(&mut self, length: usize) -> Option<&'a [u8]> {
        self.0.split_off(..length)
    }

    pub(super) fn take_while(&mut self, fits: impl Fn(u8) -> bool) -> &'a [u8] {
        let length = self.0.iter().take_while(|&&byte| fits(byte)).count();
        self.take(length).unwrap_or_default()
    }

    /// A string as it is written, quotes and escapes included.
    pub(super) fn string(&mut self) -> Option<&'a [u8]> {
        if *self.0.first()? != b'"' {
            return None;
        }
        let mut at = 1;
        loop {
            match *self.0.get(at)? {
                b'"' => return self.take(at + 1),
                b'\\' => at += 2,
                _ => at += 1,
            }
        }
    }

    pub(super) fn number<N: TryFrom<u64>>(&mut self) -> Option<N> {
        let digits =
            Some(self.take_while(|byte| byte.is_ascii_digit())).filter(|d| !d.is_empty())?;
        let add = |sum: u64, digit: &u8| sum.checked_mul(10)?.checked_add((digit - b'0').into());
        digits.iter().try_fold(0, add)?.try_into().ok()
    }

    pub(super) fn hex(&mut self, digits: usize) -> Option<u64> {
        let add =
            |sum: u64, &digit: &u8| Some(sum << 4 | u64::from(char::from(digit).to_digit(16)?));
        self.take(digits)?.iter().try_fold(0, add)
    }

    pub(super) fn list<T>(
        &mut self,
        mut element: impl FnMut(&mut Self) -> Option<T>,
    ) -> Option<Vec<T>> {
        let mut elements = Vec::new();
        self.expect("[")?;
        while !self.skip("]") {
            if !elements.is_empty() {
                self.expect(",")?;
            }
            elements.push(element(self)?);
        }
        Some(elements)
    }
}

/// Writes compact JSON.
pub trait Json {
    /// Adds `text` as it is.
    fn raw(&mut self, text: impl AsRef<[u8]>) -> &mut Self;

    /// Adds a whole number.
    fn number(&mut self, mut number: u64) -> &mut Self {
        let mut digits = [0; 20];
        let mut start = digits.len();
        loop {
            start -= 1;
            digits[start] = b'0' + (number % 10) as u8;
            number /= 10;
            if number == 0 {
                return self.raw(&digits[start..]);
            }
        }
    }

    /// Adds the last `digits` hexadecimal digits of `number`, of which there are sixteen.
    fn hex(&mut self, number: u64, digits: usize) -> &mut Self {
        let digit = |at| b"0123456789abcdef"[(number >> (60 - 4 * at)) as usize & 15];
        self.raw(&std::array::from_fn::<u8, 16, _>(digit)[16 - digits..])
    }

    /// Adds an array.
    fn list<T>(
        &mut self,
        elements: impl IntoIterator<Item = T>,
        mut write: impl FnMut(&mut Self, T) -> &mut Self,
    ) -> &mut Self {
        self.raw("[");
        for (index, element) in elements.into_iter().enumerate() {
            write(self.raw(if index == 0 { "" } else { "," }), element);
        }
        self.raw("]")
    }
}

impl Json for Vec<u8> {
    #[inline]
    fn raw(&mut self, text: impl AsRef<[u8]>) -> &mut Self {
        self.extend_from_slice(text.as_ref());
        self
    }
}
