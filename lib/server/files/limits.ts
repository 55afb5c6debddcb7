export const LARGEST_ATTACHMENT_MB = 25;
export const ATTACHMENTS_TOGETHER_MB = 75;
export const BYTES_PER_MB = 1024 * 1024;
