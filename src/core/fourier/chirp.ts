import { cfft, cifft } from "fourier-transform";

export interface ComplexArray {
  real: Float64Array;
  imaginary: Float64Array;
}

function zeros(length: number): ComplexArray {
  return { real: new Float64Array(length), imaginary: new Float64Array(length) };
}

function multiply(a: ComplexArray, b: ComplexArray, product: ComplexArray, count: number): void {
  for (let i = 0; i < count; i++) {
    const real = a.real[i] * b.real[i] - a.imaginary[i] * b.imaginary[i];
    product.imaginary[i] = a.real[i] * b.imaginary[i] + a.imaginary[i] * b.real[i];
    product.real[i] = real;
  }
}

/**
 * out[j] = Σ input[k]·exp(2πi·jk·numerator/denominator) for j < count, in O(n log n) at any length.
 * Bluestein's identity 2jk = j² + k² − (j − k)² makes the sum a convolution, which a power-of-two FFT can do.
 */
export function chirpTransform(
  input: ComplexArray,
  count: number,
  numerator: number,
  denominator: number,
): ComplexArray {
  const length = input.real.length;
  const size = Math.max(2, 2 ** Math.ceil(Math.log2(length + count - 1)));
  const chirp = zeros(Math.max(length, count));
  const kernel = zeros(size);
  for (let k = 0; k < chirp.real.length; k++) {
    // Whole turns are dropped while the product is still an integer, so that the angle keeps its digits.
    const angle = (Math.PI * ((k * k * numerator) % (2 * denominator))) / denominator;
    const cos = (chirp.real[k] = Math.cos(angle));
    const sin = (chirp.imaginary[k] = Math.sin(angle));
    if (k < count) {
      kernel.real[k] = cos;
      kernel.imaginary[k] = -sin;
    }
    if (k > 0 && k < length) {
      kernel.real[size - k] = cos;
      kernel.imaginary[size - k] = -sin;
    }
  }
  const work = zeros(size);
  multiply(input, chirp, work, length);
  cfft(work.real, work.imaginary);
  cfft(kernel.real, kernel.imaginary);
  multiply(work, kernel, work, size);
  cifft(work.real, work.imaginary);
  const output = zeros(count);
  multiply(work, chirp, output, count);
  return output;
}
