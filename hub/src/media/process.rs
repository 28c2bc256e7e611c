//! Turns an uploaded file into a small, upright picture that holds nothing but pixels.

use std::io::Cursor;

use image::{
    DynamicImage, ImageError, ImageFormat, codecs::jpeg::JpegEncoder, metadata::Orientation,
};

use super::decode::decode;
use crate::base::FileError;

pub const MAX_FILE_BYTES: usize = 20 * 1024 * 1024;
const SIDE: u32 = 256;
/// The aspect ratio above which a picture is cropped before it is scaled, since the crop is then the smaller
/// copy.
const MAX_RATIO: u64 = 16;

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
    let (picture, orientation) = decode(file)?;
    convert(picture, orientation, shape).map_err(|_| FileError::DamagedPicture)
}

pub(super) fn sketch(processed: &[u8]) -> Vec<u8> {
    image::load_from_memory(processed)
        .map(|picture| picture.thumbnail_exact(5, 5).to_rgb8().into_raw())
        .unwrap_or_default()
}

fn convert(
    mut picture: DynamicImage,
    orientation: Orientation,
    shape: Shape,
) -> Result<Vec<u8>, ImageError> {
    let (width, height) = (picture.width(), picture.height());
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
        for format in [ImageFormat::Png, ImageFormat::WebP, ImageFormat::Bmp, ImageFormat::Tiff] {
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
        huge[frame + 5..frame + 9].copy_from_slice(&[0x23, 0x28, 0x23, 0x28]);
        for (file, reason) in [
            (&b""[..], "is empty"),
            (b"plain text", "not a PNG"),
            (b"<svg onload=alert(1)>", "SVG"),
            (b"GIF89a", "damaged"),
            (&png[..png.len() / 2], "damaged"),
            (&jpeg[..jpeg.len() / 2], "damaged"),
            (&huge, "too many pixels"),
            (&vec![0; MAX_FILE_BYTES + 1], "20 MiB"),
        ] {
            assert!(process(file).unwrap_err().to_string().contains(reason), "{reason}");
        }
    }
}
