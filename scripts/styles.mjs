export async function buildStyles() {}
