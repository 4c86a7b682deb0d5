export const MAX_MESSAGE_BYTES = 65_400
