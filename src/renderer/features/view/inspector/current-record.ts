import { createContext, useContext } from 'react';
import type { RecordDetails } from '../../../../shared/api/view';

export const CurrentRecord = createContext<RecordDetails | undefined>(undefined);

/** The record that the inspector shows. Only for components inside it. */
export function useCurrentRecord(): RecordDetails {
  return useContext(CurrentRecord)!;
}
