//! Turns an uploaded file into a small, upright picture that holds nothing but pixels.

use std::io::Cursor;

use image::{
    DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits,
    codecs::jpeg::JpegEncoder,
};

use crate::base::FileError;

pub const MAX_FILE_BYTES: usize = 10 * 1024 * 1024;
const MAX_MEGAPIXELS: u64 = 32;
/// The memory limit for the pixels, and for what the decoder holds beside them. It leaves room for 32
/// megapixels in colour.
const MAX_DECODED_BYTES: u64 = 100 * 1024 * 1024;
const SIDE: u32 = 256;
/// The aspect ratio above which a picture is cropped before it is scaled, since the crop is then the smaller
/// copy.
const MAX_RATIO: u64 = 16;
/// Two of JPEG's markers.
const SCAN: u8 = 0xda;
const PROGRESSIVE_FRAME: u8 = 0xc2;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    Square,
    Whole,
}

/// Converts an upload to a small picture, and returns the new file or the reason why there is none.
pub(super) fn process_image(file: &[u8], shape: Shape) -> Result<Vec<u8>, FileError> {
    if file.len() > MAX_FILE_BYTES {
        return Err(FileError::PictureTooLarge);
    }
    let format = image::guess_format(file).ok().filter(|format| {
        matches!(format, ImageFormat::Png | ImageFormat::Jpeg | ImageFormat::WebP)
    });
    let format = format.ok_or(FileError::NotAPicture)?;
    // The decoder fills what is missing with grey. Every scan is followed by the end marker, sooner or later.
    if format == ImageFormat::Jpeg
        && file.windows(2).rposition(|pair| pair == [0xff, 0xd9]) <= find_marker(file, SCAN)
    {
        return Err(FileError::DamagedPicture);
    }
    convert(ImageReader::with_format(Cursor::new(file), format), shape, working_bytes(file, format))
        .map_err(|error| match error {
            ImageError::Limits(_) => FileError::TooManyPixels { max: MAX_MEGAPIXELS },
            _ => FileError::DamagedPicture,
        })
}

pub(super) fn sketch(processed: &[u8]) -> Vec<u8> {
    image::load_from_memory(processed)
        .map(|picture| picture.thumbnail_exact(5, 5).to_rgb8().into_raw())
        .unwrap_or_default()
}

/// Returns how many bytes the decoder holds for each pixel, beside the pixel itself.
fn working_bytes(file: &[u8], format: ImageFormat) -> u64 {
    match format {
        // Every coefficient is kept until the last scan.
        ImageFormat::Jpeg if find_marker(file, PROGRESSIVE_FRAME).is_some() => 6,
        ImageFormat::WebP => 4,
        _ => 0,
    }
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

fn convert(
    mut reader: ImageReader<Cursor<&[u8]>>,
    shape: Shape,
    working_bytes: u64,
) -> Result<Vec<u8>, ImageError> {
    let mut limits = Limits::default();
    limits.max_alloc = Some(MAX_DECODED_BYTES);
    reader.limits(limits);
    let mut decoder = reader.into_decoder()?;
    let (width, height) = decoder.dimensions();
    let count = u64::from(width) * u64::from(height);
    if count > MAX_MEGAPIXELS * 1_000_000
        || decoder.total_bytes() + count * working_bytes > MAX_DECODED_BYTES
    {
        return Err(ImageError::Limits(image::error::LimitError::from_kind(
            image::error::LimitErrorKind::DimensionError,
        )));
    }
    let orientation = decoder.orientation()?;
    let mut picture = DynamicImage::from_decoder(decoder)?;
    // The picture is scaled before it is cropped, since a crop of the whole picture would be a second copy of
    // it.
    if shape == Shape::Square {
        let side = width.min(height);
        if side > SIDE {
            let scaled = |length: u32| {
                u32::try_from(u64::from(length) * u64::from(SIDE) / u64::from(side)).unwrap_or(SIDE)
            };
            if u64::from(width.max(height)) > MAX_RATIO * u64::from(side) {
                picture = picture
                    .crop_imm((width - side) / 2, (height - side) / 2, side, side)
                    .thumbnail(SIDE, SIDE);
            } else {
                picture = picture.thumbnail_exact(scaled(width), scaled(height));
            }
        }
        let side = picture.width().min(picture.height());
        picture = picture.crop_imm(
            (picture.width() - side) / 2,
            (picture.height() - side) / 2,
            side,
            side,
        );
    } else if width.max(height) > SIDE {
        picture = picture.thumbnail(SIDE, SIDE);
    }
    picture.apply_orientation(orientation);

    // The picture goes through plain pixel buffers, so that no profile or other metadata comes along.
    let (pixels, mut file) = (picture.to_rgba8(), Cursor::new(Vec::new()));
    if pixels.pixels().all(|pixel| matches!(pixel.0, [.., 255])) {
        JpegEncoder::new_with_quality(&mut file, 88).encode_image(&picture.to_rgb8())?;
    } else {
        image::write_buffer_with_format(
            &mut file,
            &pixels,
            pixels.width(),
            pixels.height(),
            image::ColorType::Rgba8,
            ImageFormat::Png,
        )?;
    }
    Ok(file.into_inner())
}

#[cfg(test)]
mod tests {
    use image::{ImageEncoder, Rgb, RgbImage, Rgba, RgbaImage};

    use super::*;

    fn process(file: &[u8]) -> Result<Vec<u8>, FileError> {
        process_image(file, Shape::Square)
    }

    fn encoded(image: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
        let mut file = Cursor::new(Vec::new());
        image.into().write_to(&mut file, format).unwrap();
        file.into_inner()
    }

    /// Returns a picture that is red on the left and blue on the right.
    fn halves() -> RgbImage {
        RgbImage::from_fn(
            600,
            400,
            |x, _| if x < 300 { Rgb([255, 0, 0]) } else { Rgb([0, 0, 255]) },
        )
    }

    #[test]
    fn a_photo_is_turned_upright_and_scaled_and_loses_its_metadata() {
        // This is Exif with one tag, "turn a quarter clockwise", and then what a camera would add.
        let exif = b"MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0GPS-secret";
        let mut file = Vec::new();
        let mut encoder = JpegEncoder::new(&mut file);
        encoder.set_exif_metadata(exif.to_vec()).unwrap();
        encoder.encode_image(&halves()).unwrap();
        assert!(file.windows(6).any(|bytes| bytes == b"secret"));

        let processed = process(&file).unwrap();
        assert!(!processed.windows(4).any(|bytes| bytes == b"Exif" || bytes == b"secr"));
        let picture = image::load_from_memory(&processed).unwrap().to_rgb8();
        assert_eq!(picture.dimensions(), (256, 256));
        assert!(picture[(240, 10)][0] > 200 && picture[(10, 240)][2] > 200);
    }

    #[test]
    fn each_format_is_read_and_transparency_is_kept() {
        for format in [ImageFormat::Png, ImageFormat::WebP] {
            assert_eq!(
                image::guess_format(&process(&encoded(halves(), format)).unwrap()).unwrap(),
                ImageFormat::Jpeg
            );
            let clear =
                process(&encoded(RgbaImage::from_pixel(1, 9, Rgba([1, 2, 3, 4])), format)).unwrap();
            assert_eq!(
                image::load_from_memory(&clear).unwrap().to_rgba8().into_raw(),
                [1, 2, 3, 4]
            );
        }
    }

    #[test]
    fn a_bad_file_is_refused_with_its_reason() {
        let (png, jpeg) =
            (encoded(halves(), ImageFormat::Png), encoded(halves(), ImageFormat::Jpeg));
        let mut huge = jpeg.clone();
        let frame = huge.windows(2).position(|pair| pair == [0xff, 0xc0]).unwrap();
        huge[frame + 5..frame + 9].copy_from_slice(&[0x17, 0x70, 0x17, 0x70]);
        for (file, reason) in [
            (&b""[..], "not a PNG"),
            (b"<svg onload=alert(1)>", "not a PNG"),
            (b"GIF89a", "not a PNG"),
            (&png[..png.len() / 2], "damaged"),
            (&jpeg[..jpeg.len() / 2], "damaged"),
            (&huge, "too many pixels"),
            (&vec![0; MAX_FILE_BYTES + 1], "10 MiB"),
        ] {
            assert!(process(file).unwrap_err().to_string().contains(reason), "{reason}");
        }
    }
}
