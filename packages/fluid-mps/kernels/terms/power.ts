// AssemblyScript's own pow reads tables from memory, where the kernels keep their settings.

/** To about seven digits, for a positive number. */
function log2(value: f32): f32 {
  const exponent = (reinterpret<i32>(value) - 0x3f3504f3) >> 23;
  const mantissa = reinterpret<f32>(reinterpret<i32>(value) - (exponent << 23));
  const z = (mantissa - 1) / (mantissa + 1);
  const s = z * z;
  return f32(exponent) + f32(2 / Math.LN2) * z * (1 + s * (f32(1.0 / 3) + s * (f32(0.2) + s / 7)));
}

function exp2(value: f32): f32 {
  const bounded = min<f32>(max<f32>(value, -120), 120);
  const whole = nearest<f32>(bounded);
  const x = (bounded - whole) * f32(Math.LN2);
  const series: f32 = 1 + x * (1 + (x / 2) * (1 + (x / 3) * (1 + (x / 4) * (1 + (x / 5) * (1 + x / 6)))));
  return series * reinterpret<f32>((i32(whole) + 127) << 23);
}

export function power(base: f32, exponent: f32): f32 {
  return exp2(exponent * log2(max<f32>(base, 1e-30)));
}
