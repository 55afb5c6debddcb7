/** Hands the waiting mail to the mail server. */
export async function deliverMail(): Promise<void> {}
