import { fetchFile } from '../api/client';
import type { UserFilter } from '../api/operations.generated';
import { ActionMenu } from '../ui/buttons';
import { download } from '../ui/download';
import { runWithToast, toast } from '../ui/toasts';

const formats = { xlsx: 'Excel workbook', csv: 'CSV', json: 'JSON' };

/** Downloads the selected users or, with none selected, all that the list's filter matches. */
export function Export({ filter, selectedIds }: { filter: UserFilter; selectedIds: string[] }) {
  const hasSelection = selectedIds.length > 0;
  const given = hasSelection
    ? selectedIds.map((id) => ['ids', id])
    : Object.entries(filter).flatMap(([name, value]) =>
        value || value === false ? [[name, typeof value === 'string' ? value : JSON.stringify(value)]] : [],
      );
  // The byte order mark tells Excel that a CSV file is Unicode.
  const query = new URLSearchParams([...given, ['bom', 'true']]).toString();
  const choices = Object.entries(formats).map(([format, label]) => {
    const save = async () => {
      toast('The file is being made.');
      download(`users.${format}`, await fetchFile(`/export/users.${format}?${query}`));
    };
    return { label, run: () => runWithToast(save, 'The file is ready.') };
  });
  return <ActionMenu label={hasSelection ? `Export ${selectedIds.length} selected` : 'Export'} choices={choices} />;
}
