import { useEffect, useState } from 'react';
import { usePane } from '../../context';
import { messageOf } from '../../controls';

interface Reading<T> {
  value?: T;
  failure?: string;
}

/** Calls `read` again after each change to the workbook. Empty until the first answer of this `read`. */
export function useReading<T>(read: (() => Promise<T>) | undefined): Reading<T> {
  const { workbook } = usePane();
  const [answer, setAnswer] = useState<Reading<T> & { read: unknown }>();
  useEffect(() => {
    if (!read) return undefined;
    let latest = 0;
    const update = () => {
      const turn = ++latest;
      const give = (reading: Reading<T>) => turn === latest && setAnswer({ ...reading, read });
      read().then(
        (value) => give({ value }),
        (error) => give({ failure: messageOf(error) }),
      );
    };
    update();
    const stop = workbook.onChange(update);
    return () => {
      latest++;
      stop();
    };
  }, [workbook, read]);
  return answer && answer.read === read ? answer : {};
}
