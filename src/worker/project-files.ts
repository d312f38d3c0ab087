import { readTemplate } from '../engine/formats/index.ts';
import type { PortableProject } from '../engine/project/project.ts';
import type { ReadRequest } from '../engine/project/request/read-request.ts';
import type { WrittenRequest } from '../engine/project/request/write-request.ts';
import type { NamedFile } from '../engine/types.ts';

export type { PortableProject, ReadRequest };

/** Reads and writes whole projects. It needs no open template, so work can be saved when that fails. */
export class ProjectFiles {
  async read(file: NamedFile): Promise<PortableProject> {
    return (await import('../engine/project/read-project-file.ts')).readProjectFile(file);
  }

  async write(project: PortableProject): Promise<Uint8Array> {
    return (await import('../engine/project/write-project-file.ts')).writeProjectFile(project);
  }

  async textOf(template: NamedFile): Promise<string> {
    return (await readTemplate(template)).text;
  }

  async readRequest(file: NamedFile): Promise<ReadRequest | undefined> {
    return (await import('../engine/project/request/read-request.ts')).readRequest(file);
  }

  async writeRequest(project: PortableProject): Promise<WrittenRequest> {
    return (await import('../engine/project/request/write-request.ts')).writeRequest(project);
  }
}
