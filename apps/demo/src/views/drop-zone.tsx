import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { openFiles } from '../state/cases';

/** The whole window takes files, or a folder of them. */
export function DropZone(): JSX.Element | null {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (
      type: 'dragover' | 'dragleave' | 'drop',
      handle: (event: DragEvent) => void,
    ): void =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          handle(event);
        },
        { signal: listening.signal },
      );
    on('dragover', () => setOver(true));
    on('dragleave', ({ relatedTarget }) => setOver(relatedTarget !== null));
    on('drop', ({ dataTransfer }) => {
      setOver(false);
      const dropped = [...(dataTransfer?.items ?? [])].map(filesOf);
      void Promise.all(dropped).then((lists) => openFiles(lists.flat()));
    });
    return () => listening.abort();
  }, []);

  if (!isOver) return null;
  return (
    <div class="drop-zone">
      <div>
        <strong>Drop a case to schedule it</strong>
        <p>
          CSV tables or their folder, a workbook, JSON, PGLib-UC, UnitCommitment.jl, MATPOWER or
          PyPSA. It stays on this machine.
        </p>
      </div>
    </div>
  );
}

async function filesOf(item: DataTransferItem): Promise<File[]> {
  const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
  if (!entry?.isDirectory) return file ? [file] : [];

  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: Promise<File>[] = [];
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((ok, fail) =>
      reader.readEntries(ok, fail),
    );
    if (entries.length === 0) return Promise.all(files);
    for (const each of entries.filter(({ isFile, name }) => isFile && !name.startsWith('.'))) {
      files.push(new Promise((ok, fail) => (each as FileSystemFileEntry).file(ok, fail)));
    }
  }
}
