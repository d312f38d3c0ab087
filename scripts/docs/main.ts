import { writeFile } from 'node:fs/promises';
import { TAG_PAGE, tagPage } from './tag-page.ts';

await writeFile(TAG_PAGE, await tagPage());
