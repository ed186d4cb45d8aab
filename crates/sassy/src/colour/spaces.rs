//! Conversions between colour spaces, with the constants of culori 4.
//!
//! Many results fall on an exact half, so the order of every operation here is part of the output.

use std::f64::consts::PI;

use libm::{atan2, cbrt, cos, floor, fmod, pow, sin, sqrt};

pub(super) type Triple = [f64; 3];
type Matrix = [Triple; 3];

const LINEAR_TO_LMS: Matrix = [
    [0.412221469470763, 0.5363325372617348, 0.0514459932675022],
    [0.2119034958178252, 0.6806995506452344, 0.1073969535369406],
    [0.0883024591900564, 0.2817188391361215, 0.6299787016738222],
];
const LMS_TO_OKLAB: Matrix = [
    [0.210454268309314, 0.7936177747023054, -0.0040720430116193],
    [1.9779985324311684, -2.42859224204858, 0.450593709617411],
    [0.0259040424655478, 0.7827717124575296, -0.8086757549230774],
];
const OKLAB_TO_LMS: Matrix = [
    [1.0, 0.3963377773761749, 0.2158037573099136],
    [1.0, -0.1055613458156586, -0.0638541728258133],
    [1.0, -0.0894841775298119, -1.2914855480194092],
];
const LMS_TO_LINEAR: Matrix = [
    [4.076741636075957, -3.3077115392580616, 0.2309699031821044],
    [-1.2684379732850317, 2.6097573492876887, -0.3413193760026573],
    [-0.0041960761386756, -0.7034186179359362, 1.7076146940746117],
];
const XYZ50_TO_LINEAR: Matrix = [
    [3.1341359569958707, -1.6173863321612538, -0.4906619460083532],
    [-0.978795502912089, 1.916254567259524, 0.03344273116131949],
    [0.07195537988411677, -0.2289768264158322, 1.405386058324125],
];
const XYZ65_TO_LINEAR: Matrix = [
    [3.2409699419045226, -1.537383177570094, -0.4986107602930034],
    [-0.9692436362808796, 1.8759675015077204, 0.0415550574071756],
    [0.0556300796969936, -0.2039769588889765, 1.0569715142428784],
];
const P3_TO_XYZ65: Matrix = [
    [0.486570948648216, 0.265667693169093, 0.1982172852343625],
    [0.2289745640697487, 0.6917385218365062, 0.079286914093745],
    [0.0, 0.0451133818589026, 1.043944368900976],
];
const A98_TO_XYZ65: Matrix = [
    [0.5766690429101305, 0.1855582379065463, 0.1882286462349947],
    [0.297344975250536, 0.6273635662554661, 0.0752914584939979],
    [0.0270313613864123, 0.0706888525358272, 0.9913375368376386],
];
const PROPHOTO_TO_XYZ50: Matrix = [
    [0.7977666449006423, 0.1351812974005331, 0.0313477341283922],
    [0.2880748288194013, 0.7118352342418731, 0.0000899369387256],
    [0.0, 0.0, 0.8251046025104602],
];
const REC2020_TO_XYZ65: Matrix = [
    [0.6369580483012911, 0.1446169035862083, 0.1688809751641721],
    [0.262700212011267, 0.6779980715188708, 0.059301716469862],
    [0.0, 0.0280726930490874, 1.0609850577107909],
];

fn times(matrix: &Matrix, [x, y, z]: Triple) -> Triple {
    matrix.map(|[a, b, c]| a * x + b * y + c * z)
}

pub(super) fn linear(v: f64) -> f64 {
    if v.abs() <= 0.04045 { v / 12.92 } else { pow((v.abs() + 0.055) / 1.055, 2.4).copysign(v) }
}

fn gamma(v: f64) -> f64 {
    if v.abs() > 0.0031308 {
        (1.055 * pow(v.abs(), 1.0 / 2.4) - 0.055).copysign(v)
    } else {
        v * 12.92
    }
}

/// Degrees, brought into one turn.
pub(super) fn hue(degrees: f64) -> f64 {
    let rest = fmod(degrees, 360.0);
    if rest < 0.0 { rest + 360.0 } else { rest }
}

/// Lightness, chroma and hue. A grey has no hue.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Oklch {
    pub(crate) l: f64,
    pub(crate) c: f64,
    pub(crate) h: Option<f64>,
}

impl Oklch {
    pub(super) fn from_srgb(rgb: Triple) -> Self {
        let [l, a, b] = times(&LMS_TO_OKLAB, times(&LINEAR_TO_LMS, rgb.map(linear)).map(cbrt));
        let is_grey = rgb[0] == rgb[1] && rgb[1] == rgb[2];
        Self::from_oklab(if is_grey { [l, 0.0, 0.0] } else { [l, a, b] })
    }

    pub(super) fn from_oklab([l, a, b]: Triple) -> Self {
        let c = sqrt(a * a + b * b);
        Self { l, c, h: (c != 0.0).then(|| hue(atan2(b, a) * 180.0 / PI)) }
    }

    pub(super) fn to_srgb(self) -> Triple {
        oklab(from_polar([self.l, self.c, self.h.unwrap_or(0.0)]))
    }
}

pub(super) fn from_polar([l, c, h]: Triple) -> Triple {
    [l, c * cos(h / 180.0 * PI), c * sin(h / 180.0 * PI)]
}

// Each function below goes from the space that it is named for to sRGB.

pub(super) fn oklab(lab: Triple) -> Triple {
    times(&LMS_TO_LINEAR, times(&OKLAB_TO_LMS, lab).map(|v| pow(v, 3.0))).map(gamma)
}

pub(super) fn hsl([h, s, l]: Triple) -> Triple {
    let high = l + s * if l < 0.5 { l } else { 1.0 - l };
    by_sector(h, high, |f| high - (high - l) * 2.0 * f, 2.0 * l - high)
}

pub(super) fn hsv([h, s, v]: Triple) -> Triple {
    by_sector(h, v, |f| v * (1.0 - s * f), v * (1.0 - s))
}

pub(super) fn hwb([h, w, b]: Triple) -> Triple {
    let (w, b) = if w + b > 1.0 { (w / (w + b), b / (w + b)) } else { (w, b) };
    hsv([h, if b == 1.0 { 1.0 } else { 1.0 - w / (1.0 - b) }, 1.0 - b])
}

fn by_sector(degrees: f64, high: f64, middle: impl Fn(f64) -> f64, low: f64) -> Triple {
    let sector = hue(degrees) / 60.0;
    let middle = middle((fmod(sector, 2.0) - 1.0).abs());
    match floor(sector) as u8 % 6 {
        0 => [high, middle, low],
        1 => [middle, high, low],
        2 => [low, high, middle],
        3 => [low, middle, high],
        4 => [middle, low, high],
        _ => [high, low, middle],
    }
}

pub(super) fn lab([l, a, b]: Triple) -> Triple {
    let fy = (l + 16.0) / 116.0;
    let [x, y, z] = [a / 500.0 + fy, fy, fy - b / 200.0].map(|v| {
        let cube = pow(v, 3.0);
        if cube > 216.0 / 24389.0 { cube } else { (116.0 * v - 16.0) / (24389.0 / 27.0) }
    });
    xyz50([x * (0.3457 / 0.3585), y, z * ((1.0 - 0.3457 - 0.3585) / 0.3585)])
}

fn xyz50(xyz: Triple) -> Triple {
    times(&XYZ50_TO_LINEAR, xyz).map(gamma)
}

fn xyz65(xyz: Triple) -> Triple {
    times(&XYZ65_TO_LINEAR, xyz).map(gamma)
}

/// `color(space x y z)`.
pub(super) fn predefined(space: &str, channels: Triple) -> Option<Triple> {
    const ALPHA: f64 = 1.09929682680944;
    let a98 = |v: f64| pow(v.abs(), 563.0 / 256.0).copysign(v);
    let prophoto =
        |v: f64| if v.abs() >= 16.0 / 512.0 { pow(v.abs(), 1.8).copysign(v) } else { v / 16.0 };
    let rec2020 = |v: f64| match v.abs() < 0.018053968510807 * 4.5 {
        true => v / 4.5,
        false => pow((v.abs() + ALPHA - 1.0) / ALPHA, 1.0 / 0.45).copysign(v),
    };
    Some(match space {
        "srgb" => channels,
        "srgb-linear" => channels.map(gamma),
        "xyz" | "xyz-d65" => xyz65(channels),
        "xyz-d50" => xyz50(channels),
        "display-p3" => xyz65(times(&P3_TO_XYZ65, channels.map(linear))),
        "a98-rgb" => xyz65(times(&A98_TO_XYZ65, channels.map(a98))),
        "prophoto-rgb" => xyz50(times(&PROPHOTO_TO_XYZ50, channels.map(prophoto))),
        "rec2020" => xyz65(times(&REC2020_TO_XYZ65, channels.map(rec2020))),
        "--hsv" => hsv(channels),
        _ => return None,
    })
}
