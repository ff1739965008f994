// The package ships no declarations. Both transforms work in place, on lengths that are powers of two.
declare module "fourier-transform" {
  export function cfft(real: Float64Array, imaginary: Float64Array): void;
  export function cifft(real: Float64Array, imaginary: Float64Array): void;
}
