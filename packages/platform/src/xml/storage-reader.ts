import { findHostId, undeclared } from '../declare/checks.js';
import { withDisks } from '../declare/hosts.js';
import { formatPlace, quote, refuse } from '../errors.js';
import type { Model } from '../model/model.js';
import { propertiesOf } from '../model/properties.js';
import { BANDWIDTH } from '../units.js';
import type { Element } from './element.js';

interface Mount {
  readonly host: string;
  readonly element: Element;
}

/** Turns the `<storage_type>`, `<storage>` and `<mount>` of old files into disks. */
export class StorageReader {
  private readonly types = new Map<string, Element>();
  private readonly storages = new Map<string, Element>();
  /** By storage, in order of declaration. */
  private readonly mounts = new Map<string, Mount[]>();

  constructor(private readonly model: Model) {}

  declare(element: Element): void {
    const known = element.tag === 'storage' ? this.storages : this.types;
    const id = element.get('id');
    const earlier = known.get(id);
    if (earlier) refuse(`${quote(id)} is already the name of a ${element.tag}, at ${formatPlace(earlier.place)}`);
    known.set(id, element);
  }

  /** Has the disks made before anything else that is deferred, since a `remote_disk` may name one. */
  finish(): void {
    const tasks = [...this.storages.values()].map((it) => ({ action: () => this.attach(it), place: it.place }));
    this.model.deferred = [...tasks, ...this.model.deferred];
  }

  mount(host: string, element: Element): void {
    const id = element.get('storageId');
    const mounts = this.mounts.get(id) ?? [];
    this.mounts.set(id, mounts);
    mounts.push({ host, element });
    this.model.deferred.push({ action: () => this.share(host, element), place: element.place });
  }

  private ownerOf(storage: Element): string {
    const id = storage.get('id');
    const owner = storage.optional('attach') ?? this.mounts.get(id)?.[0].host;
    return owner ?? refuse(`the storage ${quote(id)} belongs to no host: add attach="HOST"`);
  }

  private bandwidth(type: Element, key: string): number {
    const entry = [...type.all('model_prop'), ...type.all('prop')].find((child) => child.get('id') === key);
    this.model.place = (entry ?? type).place;
    if (!entry) refuse(`the storage_type ${quote(type.get('id'))} needs <model_prop id="${key}" value="…"/>`);
    return entry.parse(BANDWIDTH, key, entry.get('value'));
  }

  private attach(storage: Element): void {
    const { model } = this;
    const [name, typeId] = [storage.get('id'), storage.get('typeId')];
    const type = this.types.get(typeId) ?? undeclared('typeId', 'storage_type', typeId, this.types.keys());
    const owner = this.ownerOf(storage);
    const id = findHostId(model, 'attach', owner);
    const inherited = Object.entries(type.properties()).filter(([key]) => !/^B(read|write|conne(ct|x)ion)$/.test(key));
    const own = Object.entries({
      size: type.get('size'),
      content: storage.optional('content') ?? type.optional('content'),
      mount: this.mounts
        .get(name)
        ?.find(({ host }) => host === owner)
        ?.element.get('name'),
    }).filter((entry): entry is [string, string] => entry[1] !== undefined);
    const disk = {
      name,
      readBandwidth: this.bandwidth(type, 'Bread'),
      writeBandwidth: this.bandwidth(type, 'Bwrite'),
      properties: propertiesOf(Object.fromEntries(inherited), storage.properties(), Object.fromEntries(own)),
      place: storage.place,
    };
    const host = model.hostRun(id).edit(id);
    host.disks = withDisks(owner, host.disks, [disk]);
  }

  private share(name: string, mount: Element): void {
    const disk = mount.get('storageId');
    const storage = this.storages.get(disk) ?? undeclared('storageId', 'storage', disk, this.storages.keys());
    const owner = this.ownerOf(storage);
    if (owner === name) return;
    const id = findHostId(this.model, 'the host', name);
    const host = this.model.hostRun(id).edit(id);
    host.remoteDisks = [...host.remoteDisks, { mount: mount.get('name'), disk, host: owner }];
    host.properties = propertiesOf({ remote_disk: `${mount.get('name')}:${disk}:${owner}` }, host.properties);
  }
}
