// The app's own components: thin, styled wrappers of Radix's, one to a file.

/** Each wrapper's icon, and its markup. */
const WIDGETS = {
  Dialog: [
    'X',
    `<Dialog.Root>
      <Dialog.Trigger className={BUTTON}>{label}</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 bg-black/50" />
        <Dialog.Content className="fixed top-1/2 left-1/2 w-full max-w-lg -translate-1/2 rounded-lg bg-white p-6 shadow-lg">
          <Dialog.Title className="text-lg font-semibold">{label}</Dialog.Title>
          {children}
          <Dialog.Close className="absolute top-4 right-4 opacity-70 hover:opacity-100"><X size={16} /></Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>`,
  ],
  DropdownMenu: [
    'Ellipsis',
    `<DropdownMenu.Root>
      <DropdownMenu.Trigger className={BUTTON} aria-label={label}><Ellipsis /></DropdownMenu.Trigger>
      <DropdownMenu.Content className="min-w-32 rounded-md border bg-white p-1 shadow-md">
        <DropdownMenu.Item className="px-2 py-1.5 text-sm focus:bg-slate-100">{children}</DropdownMenu.Item>
      </DropdownMenu.Content>
    </DropdownMenu.Root>`,
  ],
  Select: [
    'ChevronDown',
    `<Select.Root>
      <Select.Trigger className={BUTTON}><Select.Value placeholder={label} /><ChevronDown /></Select.Trigger>
      <Select.Content className="max-h-96 overflow-hidden rounded-md border bg-white">
        <Select.Item value={label} className="py-1.5 pr-8 pl-2"><Select.ItemText>{children}</Select.ItemText></Select.Item>
      </Select.Content>
    </Select.Root>`,
  ],
  Tabs: [
    'LayoutGrid',
    `<Tabs.Root defaultValue={label} className="flex flex-col gap-2">
      <Tabs.List className="inline-flex h-9 rounded-lg bg-slate-100 p-1">
        <Tabs.Trigger value={label} className="px-3 data-[state=active]:bg-white"><LayoutGrid />{label}</Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content value={label}>{children}</Tabs.Content>
    </Tabs.Root>`,
  ],
  Popover: [
    'Funnel',
    `<Popover.Root>
      <Popover.Trigger className={BUTTON}><Funnel />{label}</Popover.Trigger>
      <Popover.Content className="z-50 w-72 rounded-md border bg-white p-4 shadow-md">{children}</Popover.Content>
    </Popover.Root>`,
  ],
  Accordion: [
    'ChevronRight',
    `<Accordion.Root type="single" collapsible>
      <Accordion.Item value={label} className="border-b last:border-b-0">
        <Accordion.Trigger className="flex w-full justify-between py-4 hover:underline">{label}<ChevronRight /></Accordion.Trigger>
        <Accordion.Content className="overflow-hidden text-sm">{children}</Accordion.Content>
      </Accordion.Item>
    </Accordion.Root>`,
  ],
  Tooltip: [
    'Info',
    `<Tooltip.Provider>
      <Tooltip.Root>
        <Tooltip.Trigger aria-label={label}><Info size={14} /></Tooltip.Trigger>
        <Tooltip.Content className="rounded bg-slate-900 px-3 py-1.5 text-xs text-white">{children}</Tooltip.Content>
      </Tooltip.Root>
    </Tooltip.Provider>`,
  ],
  Checkbox: [
    'Check',
    `<label className="flex items-center gap-2">
      <Checkbox.Root name={label} className="size-4 rounded border data-[state=checked]:bg-slate-900">
        <Checkbox.Indicator><Check size={14} /></Checkbox.Indicator>
      </Checkbox.Root>
      {children}
    </label>`,
  ],
  Switch: [
    'Power',
    `<label className="flex items-center gap-2">
      <Switch.Root name={label} className="h-5 w-8 rounded-full bg-slate-200 transition-all">
        <Switch.Thumb className="block size-4 data-[state=checked]:translate-x-3"><Power size={12} /></Switch.Thumb>
      </Switch.Root>
      {children}
    </label>`,
  ],
  Slider: [
    'GripVertical',
    `<Slider.Root name={label} className="relative flex w-full touch-none items-center select-none">
      <Slider.Track className="h-1.5 grow rounded-full bg-slate-100"><Slider.Range /></Slider.Track>
      <Slider.Thumb className="block size-4 rounded-full border"><GripVertical size={12} /></Slider.Thumb>
      {children}
    </Slider.Root>`,
  ],
  ScrollArea: [
    'List',
    `<ScrollArea.Root className="relative h-72" aria-label={label}>
      <ScrollArea.Viewport className="size-full"><List />{children}</ScrollArea.Viewport>
      <ScrollArea.Scrollbar className="w-2.5 p-px"><ScrollArea.Thumb className="rounded-full bg-slate-300" /></ScrollArea.Scrollbar>
    </ScrollArea.Root>`,
  ],
};

export const WIDGET_NAMES = Object.keys(WIDGETS).map((name) => `Labelled${name}`);

const widget = ([name, [icon, markup]]) => [
  `src/components/Labelled${name}.tsx`,
  `import { ${icon} } from 'lucide-react';
import { ${name} } from 'radix-ui';
import type { ReactNode } from 'react';
${markup.includes('BUTTON') ? `import { BUTTON } from './styles';\n` : ''}
export function Labelled${name}({ label, children }: { label: string; children: ReactNode }) {
  return (
    ${markup}
  );
}\n`,
];

export const COMPONENTS = {
  ...Object.fromEntries(Object.entries(WIDGETS).map(widget)),
  'src/components/styles.ts': `export const BUTTON =
  'inline-flex h-9 items-center gap-2 rounded-md border px-4 text-sm font-medium hover:bg-slate-100 disabled:opacity-50';\n`,
  'src/components/Table.tsx': `export function Table<Row extends { id: number }>({ rows }: { rows: Row[] }) {
  if (rows.length === 0) return <p className="py-8 text-center text-slate-500">Nothing to show</p>;
  return (
    <table className="w-full text-sm">
      <tbody>
        {rows.map((row) => (
          <tr key={row.id} className="border-b even:bg-slate-50">
            {Object.entries(row).map(([key, cell]) => <td key={key} className="p-2">{String(cell)}</td>)}
          </tr>
        ))}
      </tbody>
    </table>
  );
}\n`,
};
