import released.ApiClient;
import released.JobsApi;
import released.model.JobSummary;
import released.model.PricingRequest;

/** Submits a request, then lists and reads every job, with the first release's Java client. */
public final class ReadJobs {
  public static void main(String[] args) throws Exception {
    ApiClient client = new ApiClient();
    client.updateBaseUri(args[0]);
    JobsApi jobs = new JobsApi(client);
    jobs.submitJob(client.getObjectMapper().readValue(args[1], PricingRequest.class), 300.0, null);
    for (JobSummary listed : jobs.listJobs(null, args[2], null, null).getJobs()) {
      double estimate = jobs.getJob(listed.getId(), null).getResult().getEstimate();
      System.out.println(listed.getId() + " " + estimate);
    }
  }
}
