/** Input that cannot be used at all. Its message is for the user, and is shown without a stack trace. */
export class InputError extends Error {}
