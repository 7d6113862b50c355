import type { DeployedActor, Deployment } from '../deployment.js';
import { propertiesOf } from '../model/properties.js';
import { DocumentReader, type DocumentSource } from './document-reader.js';
import type { Element } from './element.js';

/** Turns the tags of a deployment file into a list of actors. */
export class DeploymentReader extends DocumentReader {
  private readonly actors: DeployedActor[] = [];
  /** The first tag that describes machines. */
  private machines?: Element;

  constructor(source: DocumentSource) {
    super(source, []);
  }

  read(): Deployment {
    this.readDocument();
    if (this.machines && this.actors.length === 0 && this.problems.isEmpty) {
      this.problems.add(
        'this file has machines and no <actor>: is it the platform, not the deployment?',
        this.machines.place,
      );
    }
    this.problems.throwIfAny();
    return { actors: this.actors };
  }

  protected openZone(element: Element): void {
    this.machines ??= element;
  }

  protected closeZone(): void {
    // One file may hold both a platform and its actors.
  }

  protected declare(element: Element): void {
    if (element.tag === 'config') return;
    if (element.tag !== 'actor') return this.openZone(element);
    const [startTime = -1, killTime = -1] = [element.number('start_time'), element.number('kill_time')];
    this.actors.push({
      host: element.get('host'),
      function: element.get('function'),
      args: element.all('argument').map((argument) => argument.get('value')),
      ...(startTime >= 0 && { startTime }),
      ...(killTime >= 0 && { killTime }),
      autoRestart: element.choice('on_failure', ['DIE', 'RESTART']) === 'RESTART',
      properties: propertiesOf(element.properties()),
      place: element.place,
    });
  }
}
