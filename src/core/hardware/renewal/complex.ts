export interface Complex {
  re: number;
  im: number;
}

export function times(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function over(a: Complex, b: Complex): Complex {
  const size = Math.hypot(b.re, b.im);
  return times({ re: a.re / size, im: a.im / size }, { re: b.re / size, im: -b.im / size });
}

export function plus(a: Complex, b: Complex): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function oneMinus({ re, im }: Complex): Complex {
  return { re: 1 - re, im: -im };
}

export function power({ re, im }: Complex, exponent: number): Complex {
  const [size, angle] = [Math.hypot(re, im) ** exponent, exponent * Math.atan2(im, re)];
  return { re: size * Math.cos(angle), im: size * Math.sin(angle) };
}
