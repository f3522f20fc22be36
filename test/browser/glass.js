// Reads a display's picture back from its canvas.

const PIXELS_A_DOT = 4;
/** In dots. */
const MARGIN = 3;

async function readPixels(container) {
  const { width, base64 } = await container.locator('canvas').evaluate((canvas) => {
    // From a copy: Chromium warns about a canvas that is read often.
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
    return { width: canvas.width, base64: btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join('')) };
  });
  return { width, data: Buffer.from(base64, 'base64') };
}

/** One cell of a green LCD as rows of `#` and `.`. Row and column count from 1. */
async function cellOn(container, row, column) {
  const { width, data } = await readPixels(container);
  const dotAt = (x, y) => {
    const [left, top] = [MARGIN + 6 * (column - 1) + x, MARGIN + 9 * (row - 1) + y];
    const green = data[4 * PIXELS_A_DOT * (top * width + left) + 1];
    return green < 100 ? '#' : '.';
  };
  return Array.from({ length: 8 }, (_, y) => [0, 1, 2, 3, 4].map((x) => dotAt(x, y)).join(''));
}

module.exports = { cellOn, readPixels };
