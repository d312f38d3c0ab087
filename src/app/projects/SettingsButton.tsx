import { Settings2 } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactElement } from 'react';
import { delimiterChoices, hasPages, type Settings } from '../../worker/protocol.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { Popup } from '../ui/Popup.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { changeSettings } from '../workspace/changes.ts';

const LOCALES =
  `en-US en-GB en-AU en-CA en-IN ar-AE bg-BG cs-CZ da-DK de-AT de-CH de-DE el-GR es-ES es-MX fi-FI fr-BE
  fr-CA fr-CH fr-FR he-IL hi-IN hr-HR hu-HU id-ID it-IT ja-JP ko-KR nb-NO nl-BE nl-NL pl-PL pt-BR pt-PT ro-RO ru-RU
  sk-SK sl-SI sv-SE th-TH tr-TR uk-UA vi-VN zh-CN zh-TW`.split(/\s+/);

interface ChoiceProps<T extends string> {
  label: string;
  value: T;
  choices: readonly T[];
  nameOf: (choice: T) => string;
  onChange: (choice: T) => void;
}

function Choice<T extends string>({
  label,
  value,
  choices,
  nameOf,
  onChange,
}: ChoiceProps<T>): ReactElement {
  return (
    <label className="field">
      <span>{label}</span>
      <select value={value} onChange={({ target }) => onChange(target.value as T)}>
        {[...new Set([...choices, value])].map((choice) => (
          <option key={choice} value={choice}>
            {nameOf(choice)}
          </option>
        ))}
      </select>
    </label>
  );
}

function SettingsForm({ settings }: { settings: Settings }): ReactElement {
  const isWord = useWorkspace((state) => hasPages(state.view?.format));
  const languages = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
  const localeName = (locale: string): string => languages.of(locale) ?? locale;
  const locales = [
    ...new Set([...LOCALES, ...Intl.DateTimeFormat.supportedLocalesOf(navigator.languages)]),
  ];
  return (
    <>
      <Choice
        label="Delimiters"
        value={settings.delimiters}
        choices={delimiterChoices}
        nameOf={(pair) => pair.replace(' ', 'name')}
        onChange={(delimiters) => changeSettings({ delimiters })}
      />
      <Choice
        label="Dates and numbers"
        value={settings.locale}
        choices={locales.sort((a, b) => localeName(a).localeCompare(localeName(b)))}
        nameOf={localeName}
        onChange={(locale) => changeSettings({ locale })}
      />
      <Choice
        label="Time zone"
        value={settings.timeZone}
        choices={['', 'UTC', ...Intl.supportedValuesOf('timeZone')]}
        nameOf={(zone) => zone || 'As in the data'}
        onChange={(timeZone) => changeSettings({ timeZone })}
      />
      <label className="checkbox">
        <input
          type="checkbox"
          checked={settings.allowRemote}
          onChange={({ target }) => changeSettings({ allowRemote: target.checked })}
        />
        <span>
          Fetch remote pictures and documents
          <small>The servers that the data names will see the requests.</small>
        </span>
      </label>
      {isWord && (
        <label className="checkbox">
          <input
            type="checkbox"
            checked={settings.dropTagLines}
            onChange={({ target }) => changeSettings({ dropTagLines: target.checked })}
          />
          <span>
            Drop lines that hold only section tags
            <small>An AOP server keeps them as empty paragraphs.</small>
          </span>
        </label>
      )}
    </>
  );
}

export function SettingsButton(): ReactElement {
  const settings = useWorkspace((state) => state.project?.settings);
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <IconButton label="Project settings" icon={Settings2} />
      </Popover.Trigger>
      <Popup className="settings" align="end" label="Project settings">
        {settings && <SettingsForm settings={settings} />}
      </Popup>
    </Popover.Root>
  );
}
