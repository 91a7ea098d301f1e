import { Checkbox } from '@fluentui/react-components';
import { useContext, useState } from 'react';
import { messageOf, Notice } from '../controls';
import { FunctionListContext } from './function-list';

export function AllFunctionsBox() {
  const list = useContext(FunctionListContext);
  const [isChecked, setIsChecked] = useState(() => list?.showsAll() ?? true);
  const [failure, setFailure] = useState('');
  if (!list) return null;
  const choose = (all: boolean) => {
    setIsChecked(all);
    setFailure('');
    list.showAll(all).catch((error: unknown) => {
      setIsChecked(list.showsAll());
      setFailure(`Excel did not change its list. ${messageOf(error)}`);
    });
  };
  return (
    <>
      <Checkbox
        label="List all functions as I type a formula"
        checked={isChecked}
        onChange={(_, { checked }) => choose(checked === true)}
      />
      {failure && <Notice intent="error">{failure}</Notice>}
    </>
  );
}
