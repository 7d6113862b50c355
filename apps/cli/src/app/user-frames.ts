/** Sim's packages, installed or in a checkout, its argument parser, and Node itself. */
const OWN_FRAME =
  /[\\/](@sim[\\/][\w-]+|packages[\\/][\w-]+|apps[\\/]cli)[\\/](dist|bin)[\\/]|node_modules[\\/]commander[\\/]|[( ]node:|\(<anonymous>\)$|\(index \d+\)$/;

/** The lines of an error's stack that are in the user's code. */
export function userFrames(error: Error): string[] {
  return (error.stack?.match(/^ +at .*/gm) ?? []).filter((frame) => !OWN_FRAME.test(frame));
}
