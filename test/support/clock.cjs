// Loaded into a process with --require, to set its clock ahead by KARTEI_TEST_AHEAD_MS.
const { now } = Date;
Date.now = () => now() + Number(process.env.KARTEI_TEST_AHEAD_MS);
