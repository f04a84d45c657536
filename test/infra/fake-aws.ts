import { createServer, type IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { listen, stopListening } from '../../src/local/listen.js';

type Answer = [status: number, body?: string | object, errorType?: string];

const BUCKET = 'deployments';

const xml = (fields: object): string =>
  Object.entries(fields)
    .map(([name, value]) => `<${name}>${typeof value === 'object' ? xml(value) : value}</${name}>`)
    .join('');

/**
 * As much of Parameter Store, Lambda, S3 and CloudFormation as a deploy calls, on loopback.
 * It keeps what it is sent and builds nothing, so it says nothing of how AWS would take the template.
 */
export class FakeAws {
  readonly parameters = new Map<string, { Value: string; Type: string; Version: number }>();
  /** The last upload under each file name. */
  readonly uploads = new Map<string, Buffer>();
  /** The names that each GetParameters call asked for. */
  readonly reads: string[][] = [];
  concurrencyQuota = 1000;
  memoryCapMb = 10_240;
  /** How many updates of the stack were tried. */
  stackUpdates = 0;
  functionUrl = '';
  /** Set to refuse every call of Parameter Store with this error. */
  parameterError: string | undefined;
  /** Set to fail the stack's update for this reason. */
  stackFault: string | undefined;
  /** The template that was deployed last. */
  template: ReturnType<typeof JSON.parse>;

  /** Why the last update of the stack failed. */
  private updateFault: string | undefined;
  private url = '';
  private parts: Buffer[] = [];
  private readonly server = createServer(async (request, response) => {
    const [status, body = '', errorType] = this.answer(request, await buffer(request));
    response.writeHead(status, { etag: '"tag"', ...(errorType && { 'x-amzn-errortype': errorType }) });
    response.end(typeof body === 'string' ? body : JSON.stringify(body));
  });

  static async start() {
    const aws = new FakeAws();
    aws.url = await listen(aws.server);
    return aws;
  }

  /** Points every AWS client at this server. */
  get env() {
    const keys = { AWS_ACCESS_KEY_ID: 'local', AWS_SECRET_ACCESS_KEY: 'local' };
    return {
      ...keys,
      AWS_ENDPOINT_URL: this.url,
      AWS_REGION: 'eu-west-1',
      AWS_EC2_METADATA_DISABLED: 'true',
    };
  }

  get webhook() {
    return this.template?.Resources.WebhookLambdaFunction.Properties;
  }

  putParameter(name: string, Value: string, Type = 'SecureString') {
    const Version = (this.parameters.get(name)?.Version ?? 0) + 1;
    this.parameters.set(name, { Value, Type, Version });
    return { Version };
  }

  close() {
    return stopListening(this.server);
  }

  private answer(request: IncomingMessage, body: Buffer): Answer {
    const { pathname } = new URL(request.url!, this.url);
    const target = request.headers['x-amz-target'];
    if (target) return this.parameterStore(String(target).split('.')[1], JSON.parse(String(body)));
    if (pathname.startsWith(`/${BUCKET}`)) return this.bucket(request, body);
    if (pathname !== '/') return this.lambda(pathname);
    const form = new URLSearchParams(String(body));
    const action = form.get('Action')!;
    const result = this.stackResult(action, form.get('StackName'));
    return [200, xml({ [`${action}Response`]: { [`${action}Result`]: result } })];
  }

  /** A file of over 5 MB comes in parts. */
  private bucket({ url, method }: IncomingMessage, body: Buffer): Answer {
    const { pathname, searchParams } = new URL(url!, this.url);
    const name = pathname.split('/').at(-1)!;
    if (method === 'GET') return [200, xml({ ListBucketResult: { IsTruncated: false } })];
    if (searchParams.has('uploads')) {
      this.parts = [];
      return [200, xml({ InitiateMultipartUploadResult: { UploadId: 'upload' } })];
    }
    if (searchParams.has('partNumber')) this.parts[Number(searchParams.get('partNumber')) - 1] = body;
    else if (searchParams.has('uploadId')) {
      this.uploads.set(name, Buffer.concat(this.parts));
      return [200, xml({ CompleteMultipartUploadResult: { Key: name } })];
    } else if (method === 'PUT') this.uploads.set(name, body);
    return [200];
  }

  private parameterStore(action: string, input: ReturnType<typeof JSON.parse>): Answer {
    if (this.parameterError) return [400, { message: `Refused ${action}` }, this.parameterError];
    const find = (Name: string) => {
      const found = this.parameters.get(Name);
      return found && { Name, ...found, ...(!input.WithDecryption && { Value: 'AQICAHh+/cipher==' }) };
    };
    if (action === 'GetParameters') {
      this.reads.push(input.Names);
      return [200, { Parameters: input.Names.map(find).filter(Boolean) }];
    }
    const Parameter = find(input.Name);
    if (action === 'GetParameter') return Parameter ? [200, { Parameter }] : [400, {}, 'ParameterNotFound'];
    if (Parameter && !input.Overwrite) return [400, {}, 'ParameterAlreadyExists'];
    return [200, this.putParameter(input.Name, input.Value, input.Type)];
  }

  private lambda(path: string): Answer {
    const ReservedConcurrentExecutions = this.webhook?.ReservedConcurrentExecutions;
    if (path.includes('account-settings')) {
      const UnreservedConcurrentExecutions = this.concurrencyQuota - (ReservedConcurrentExecutions ?? 0);
      return [200, { AccountLimit: { UnreservedConcurrentExecutions } }];
    }
    if (path.endsWith(`/${this.webhook?.FunctionName}/url`)) return [200, { FunctionUrl: this.functionUrl }];
    if (path.endsWith(`/${this.webhook?.FunctionName}/concurrency`))
      return [200, { ReservedConcurrentExecutions }];
    return [404, {}, 'ResourceNotFoundException'];
  }

  private updateStack() {
    this.stackUpdates++;
    const template = JSON.parse(String(this.uploads.get('compiled-cloudformation-template.json')));
    const isTooLarge = template.Resources.WebhookLambdaFunction.Properties.MemorySize > this.memoryCapMb;
    const refusal = `Resource handler returned message: "'MemorySize' value failed to satisfy constraint: Member must have value less than or equal to ${this.memoryCapMb} (Service: Lambda, Status Code: 400)"`;
    this.updateFault = isTooLarge ? refusal : this.stackFault;
    if (!this.updateFault) this.template = template;
  }

  private stackResult(action: string, StackName: string | null): object {
    if (action === 'ExecuteChangeSet') this.updateStack();
    const event = {
      EventId: '1',
      StackName: 'stack',
      LogicalResourceId: 'stack',
      ResourceType: 'AWS::CloudFormation::Stack',
      ResourceStatus: this.updateFault ? 'UPDATE_FAILED' : 'UPDATE_COMPLETE',
      ResourceStatusReason: this.updateFault ?? '',
    };
    const results: Record<string, object> = {
      GetCallerIdentity: { Account: '123456789012', Arn: 'arn:aws:iam::123456789012:user/operator' },
      DescribeStacks: { Stacks: { member: { StackName: String(StackName), Outputs: '' } } },
      DescribeStackResource: { StackResourceDetail: { PhysicalResourceId: BUCKET } },
      DescribeChangeSet: { Status: 'CREATE_COMPLETE', StackId: 'stack' },
      DescribeStackEvents: { StackEvents: { member: event } },
      ListStackResources: { StackResourceSummaries: '' },
    };
    return results[action] ?? {};
  }
}
