import type { DeployedActor, Deployment } from '../deployment.js';
import { propertiesOf } from '../model/properties.js';
import { DocumentReader, type DocumentSource } from './document-reader.js';
import type { Element } from './element.js';

/** Turns the tags of a deployment file into a list of actors. */
export class DeploymentReader extends DocumentReader {
  private readonly actors: DeployedActor[] = [];

  constructor(source: DocumentSource) {
    super(source, []);
  }

  read(): Deployment {
    this.readDocument();
    this.problems.throwIfAny();
    return { actors: this.actors };
  }

  protected openZone(element: Element): never {
    const message = `<${element.written}> does not belong in a deployment, which lists <actor> tags: is this the platform?`;
    return this.problems.stop(message, element.place);
  }

  protected closeZone(): void {
    // No zone ever opens.
  }

  protected declare(element: Element): void {
    if (element.tag !== 'actor') this.openZone(element);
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
