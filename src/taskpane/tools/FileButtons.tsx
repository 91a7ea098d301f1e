import { Button, Textarea } from '@fluentui/react-components';
import { useRef, useState } from 'react';
import { InputError } from '../../engine/model/errors';
import { checkFileSize } from '../../tables/files/decode';
import { saveFile } from '../save-file';
import { copyText } from './clipboard';
import type { Outcome, Run } from './use-notice';

interface OpenProps {
  label: string;
  accept: string;
  /** Bytes. A larger file is refused unread. */
  limit?: number;
  run: Run;
  onOpen(bytes: Uint8Array, name: string): Outcome | Promise<Outcome>;
}

export function OpenButton({ label, accept, limit, run, onOpen }: OpenProps) {
  const input = useRef<HTMLInputElement>(null);
  async function open(file: File) {
    try {
      checkFileSize(file.size, limit);
      return await onOpen(new Uint8Array(await file.arrayBuffer()), file.name);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`${file.name} was not opened. ${error.message}`);
    }
  }
  return (
    <>
      <Button size="small" onClick={() => input.current?.click()}>
        {label}
      </Button>
      <input
        ref={input}
        type="file"
        accept={accept}
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          // So that the same file, once corrected, can be chosen again.
          target.value = '';
          if (file) void run(() => open(file));
        }}
      />
    </>
  );
}

interface SaveProps {
  /** What is saved, such as "design". */
  noun: string;
  fileName: string;
  run: Run;
  text(): string;
}

/** A download does nothing in a Mac pane, and a host may deny the clipboard: then the text is shown. */
export function SaveButtons({ noun, fileName, run, text }: SaveProps) {
  const [shown, setShown] = useState('');
  function save(): Outcome {
    saveFile(fileName, text(), 'text/csv');
    return `Downloading ${fileName}. If no file appears, as on a Mac, use Copy.`;
  }
  async function copy(): Promise<Outcome> {
    const content = text();
    const next = `Paste it into a text editor and save it as ${fileName}.`;
    if (await copyText(content)) return `Copied. ${next}`;
    setShown(content);
    return { warning: `The clipboard is not available here, so copy the text above. ${next}` };
  }
  return (
    <>
      <Button size="small" aria-label={`Save the ${noun}`} onClick={() => void run(save)}>
        Save
      </Button>
      <Button size="small" aria-label={`Copy the ${noun}`} onClick={() => void run(copy)}>
        Copy
      </Button>
      {shown && (
        <Textarea
          aria-label={`Text of ${fileName}`}
          size="small"
          style={{ width: '100%' }}
          value={shown}
          readOnly
          autoFocus
          onFocus={({ target }) => target.select()}
          onBlur={() => document.hasFocus() && setShown('')}
        />
      )}
    </>
  );
}
