/** Makes a camera's picture small enough for a poor connection. */
const LONGEST_SIDE_PX = 1600;
const QUALITY = 0.75;

/**
 * Rejects if the file is no picture that this browser can read.
 * @param {File} file
 * @returns {Promise<string>} a JPEG as a data URL, upright and without the camera's own notes
 */
export async function shrink(file) {
  const picture = await createImageBitmap(file);
  const scale = Math.min(1, LONGEST_SIDE_PX / Math.max(picture.width, picture.height));
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, Math.round(picture.width * scale));
  canvas.height = Math.max(1, Math.round(picture.height * scale));
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  // JPEG would turn what is transparent black.
  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(picture, 0, 0, canvas.width, canvas.height);
  picture.close();
  return canvas.toDataURL('image/jpeg', QUALITY);
}
