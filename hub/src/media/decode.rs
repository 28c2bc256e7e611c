//! Decodes a picture within a limit on memory. A large JPEG or PNG is scaled down while it is read.

use std::{
    hash::{DefaultHasher, Hasher},
    io::Cursor,
};

use image::{
    DynamicImage, GrayImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits, RgbImage,
    RgbaImage, metadata::Orientation,
};

use crate::base::FileError;

const MAX_MEGAPIXELS: u64 = 64;
/// Sensors that are sold as 64 megapixels have up to 9280 by 6944.
const MAX_PIXELS: u64 = MAX_MEGAPIXELS * 1024 * 1024;
/// The memory limit for the file, its pixels, and what the decoder holds beside them.
const MAX_DECODED_BYTES: u64 = 110 * 1024 * 1024;
/// A JPEG with no end marker is copied and decoded twice, so it may be no larger than this.
const MAX_UNENDED_BYTES: usize = 8 * 1024 * 1024;
/// Above this, a picture whose format allows it is scaled while it is read.
const LARGE_PIXELS: u64 = 16_000_000;
/// Scaling while reading leaves each side at least this long, or as long as it was.
const LEAST_SIDE: u16 = 512;
/// Two of JPEG's markers.
const SCAN: u8 = 0xda;
const PROGRESSIVE_FRAME: u8 = 0xc2;
const END: [u8; 2] = [0xff, 0xd9];

/// Returns a file's pixels, and how they must be turned.
pub(super) fn decode(file: &[u8]) -> Result<(DynamicImage, Orientation), FileError> {
    let format = format(file)?;
    let last_end = file.windows(2).rposition(|pair| pair == END);
    if format != ImageFormat::Jpeg || last_end > find_marker(file, SCAN) {
        return decode_as(file, format);
    }
    if file.len() > MAX_UNENDED_BYTES || find_marker(file, PROGRESSIVE_FRAME).is_some() {
        return Err(FileError::DamagedPicture);
    }
    // A decoder fills what is missing with grey. A JPEG with no end marker is whole if what follows
    // it makes no difference.
    let ended_by = |filler: u8| decode_as(&[file, &[filler; 64], &END].concat(), format);
    let first = fingerprint(&ended_by(0x00)?.0);
    ended_by(0xaa)
        .ok()
        .filter(|(second, _)| fingerprint(second) == first)
        .ok_or(FileError::DamagedPicture)
}

/// Returns a file's format if it is taken, and otherwise names it if it can.
fn format(file: &[u8]) -> Result<ImageFormat, FileError> {
    use ImageFormat::{Bmp, Gif, Jpeg, Png, Tiff, WebP};
    if let Ok(format @ (Bmp | Gif | Jpeg | Png | Tiff | WebP)) = image::guess_format(file) {
        return Ok(format);
    }
    let start = String::from_utf8_lossy(file.get(..1024).unwrap_or(file));
    Err(match file.get(4..12) {
        Some(b"ftypheic" | b"ftypheix" | b"ftypmif1" | b"ftypmsf1" | b"ftyphevc") => {
            FileError::PhoneFormat { format: "HEIC" }
        }
        Some(b"ftypavif" | b"ftypavis") => FileError::PhoneFormat { format: "AVIF" },
        _ if file.is_empty() => FileError::Empty,
        _ if start.starts_with("%PDF") => FileError::OtherFormat { format: "PDF" },
        _ if start.contains("<svg") => FileError::OtherFormat { format: "SVG" },
        _ if file.starts_with(&[0xff, 0x0a]) || start.contains("JXL ") => {
            FileError::OtherFormat { format: "JPEG XL" }
        }
        _ => FileError::NotAPicture,
    })
}

fn decode_as(file: &[u8], format: ImageFormat) -> Result<(DynamicImage, Orientation), FileError> {
    let too_many = || FileError::TooManyPixels { max: MAX_MEGAPIXELS };
    let explain = |error: ImageError| match error {
        ImageError::Limits(_) => too_many(),
        ImageError::Unsupported(_) => {
            FileError::UnsupportedPicture { format: format!("{format:?}").to_uppercase() }
        }
        _ => FileError::DamagedPicture,
    };
    let (mut reader, mut limits) =
        (ImageReader::with_format(Cursor::new(file), format), Limits::default());
    limits.max_alloc = Some(MAX_DECODED_BYTES);
    reader.limits(limits);
    let mut decoder = reader.into_decoder().map_err(explain)?;
    let (width, height) = decoder.dimensions();
    let count = u64::from(width) * u64::from(height);
    let working =
        count.saturating_mul(working_bytes(file, format)).saturating_add(file.len() as u64);
    if count > MAX_PIXELS || working > MAX_DECODED_BYTES {
        return Err(too_many());
    }
    let orientation = decoder.orientation().map_err(explain)?;
    let fits = decoder.total_bytes().saturating_add(working) <= MAX_DECODED_BYTES;
    let scaled = match format {
        _ if fits && count <= LARGE_PIXELS => None,
        ImageFormat::Jpeg => scaled_jpeg(file, MAX_DECODED_BYTES - working),
        ImageFormat::Png => scaled_png(file),
        _ => None,
    };
    let picture = match scaled {
        Some(picture) => picture,
        None if !fits => return Err(too_many()),
        None => DynamicImage::from_decoder(decoder).map_err(explain)?,
    };
    Ok((picture, orientation))
}

/// Returns how many bytes the decoder holds for each pixel, beside the pixel itself.
fn working_bytes(file: &[u8], format: ImageFormat) -> u64 {
    match format {
        // Every coefficient is kept until the last scan. Colour at half the resolution, as nearly
        // all photos have it, has half as many in all.
        ImageFormat::Jpeg => {
            match find_marker(file, PROGRESSIVE_FRAME).map(|at| file.get(at + 9..at + 19)) {
                None => 0,
                Some(Some([3, _, 0x22, _, _, 0x11, _, _, 0x11, _])) => 3,
                Some(Some([1 | 3, ..])) => 6,
                Some(_) => 8,
            }
        }
        ImageFormat::WebP if file.get(12..16) == Some(b"VP8 ") => 2,
        ImageFormat::WebP | ImageFormat::Gif => 4,
        ImageFormat::Tiff => 8,
        _ => 0,
    }
}

/// Decodes a JPEG at as little as an eighth of its size, which the `image` crate's decoder cannot.
fn scaled_jpeg(file: &[u8], room: u64) -> Option<DynamicImage> {
    use jpeg_decoder::{CodingProcess, Decoder, PixelFormat};
    let mut decoder = Decoder::new(file);
    decoder.read_info().ok()?;
    let info = decoder.info().filter(|info| info.coding_process != CodingProcess::Lossless)?;
    // The decoder stops at the first scale that meets either wish, so the longer side wishes for more.
    let wish = |side: u16| {
        let wished =
            u32::from(side) * u32::from(LEAST_SIDE) / u32::from(info.width.min(info.height).max(1));
        u16::try_from(wished).unwrap_or(u16::MAX)
    };
    let (width, height) = decoder.scale(wish(info.width), wish(info.height)).ok()?;
    let (width, height) = (u32::from(width), u32::from(height));
    // It holds the planes and the result at once.
    if u64::from(width) * u64::from(height) * 8 > room {
        return None;
    }
    let pixels = decoder.decode().ok()?;
    match info.pixel_format {
        PixelFormat::L8 => GrayImage::from_raw(width, height, pixels).map(DynamicImage::from),
        PixelFormat::RGB24 => RgbImage::from_raw(width, height, pixels).map(DynamicImage::from),
        PixelFormat::L16 | PixelFormat::CMYK32 => None,
    }
}

/// Reads a PNG row by row, and keeps one pixel of each small square. An interlaced one has no rows
/// to read in order.
fn scaled_png(file: &[u8]) -> Option<DynamicImage> {
    let mut decoder = png::Decoder::new(Cursor::new(file));
    decoder.set_transformations(png::Transformations::normalize_to_color8());
    let mut reader = decoder.read_info().ok().filter(|reader| !reader.info().interlaced)?;
    let (width, height) = reader.info().size();
    // About four megapixels are left, which is enough for the later scaling to smooth over. A strip
    // that is too thin for that is not scaled here.
    let step = (u64::from(width) * u64::from(height) / 4_000_000).isqrt();
    let step =
        u32::try_from(step).ok().filter(|step| (2..=width.min(height) / 16).contains(step))?;
    let samples = reader.output_color_type().0.samples();
    let mut pixels = Vec::new();
    for y in 0..height {
        let row = reader.next_row().ok()??;
        let kept = row.data().chunks(samples).step_by(step as usize).filter(|_| y % step == 0);
        pixels.extend(kept.flat_map(|pixel| match *pixel {
            [grey] => [grey, grey, grey, 255],
            [grey, alpha] => [grey, grey, grey, alpha],
            [red, green, blue] => [red, green, blue, 255],
            [red, green, blue, alpha] => [red, green, blue, alpha],
            _ => [0; 4],
        }));
    }
    RgbaImage::from_raw(width.div_ceil(step), height.div_ceil(step), pixels).map(DynamicImage::from)
}

fn fingerprint(picture: &DynamicImage) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write(picture.as_bytes());
    hasher.finish()
}

/// Returns where a JPEG's own segment of this kind begins, past any thumbnail in its headers and up to its
/// first scan.
fn find_marker(file: &[u8], marker: u8) -> Option<usize> {
    let mut at = 2;
    loop {
        match *file.get(at..at + 4)? {
            [0xff, found, ..] if found == marker => return Some(at),
            [0xff, SCAN, ..] => return None,
            [0xff, 0xff, ..] => at += 1,
            [0xff, _, high, low] => at += 2 + usize::from(u16::from_be_bytes([high, low])),
            _ => return None,
        }
    }
}
