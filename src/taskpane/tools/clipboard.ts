/** Resolves to false where the host allows neither way of copying. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Excel on the web can deny its frame the clipboard API, and still allow the older command.
    let isFilled = false;
    const fill = (event: ClipboardEvent) => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
      isFilled = Boolean(event.clipboardData);
    };
    document.addEventListener('copy', fill);
    const isDone = document.execCommand('copy');
    document.removeEventListener('copy', fill);
    return isDone && isFilled;
  }
}
