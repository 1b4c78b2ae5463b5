/** Multiplies the number of trials. Raise it after a change to a stand-in or a native. */
export const effort = Number(process.env.ASL2TS_EFFORT ?? 1);
