// Preloaded into a process, this starts its clock at the time in KARTEI_TEST_NOW.
const shift = Number(process.env.KARTEI_TEST_NOW) - Date.now();
const now = Date.now;

globalThis.Date = new Proxy(Date, {
  construct: (Real, values) => new Real(...(values.length ? values : [now() + shift])),
  get: (Real, name) => (name === 'now' ? () => now() + shift : Real[name]),
});
