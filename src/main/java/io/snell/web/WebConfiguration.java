package io.snell.web;

import io.snell.api.BacktestReportJson;
import io.snell.api.BatchJson;
import io.snell.api.BatchRequestJson;
import io.snell.api.BookJson;
import io.snell.api.BookRequestJson;
import io.snell.api.CashDistributionsJson;
import io.snell.api.CurveRequestJson;
import io.snell.api.DecisionRequestJson;
import io.snell.api.DeltasJson;
import io.snell.api.FormatJson;
import io.snell.api.JobStatusJson;
import io.snell.api.JobSummaryJson;
import io.snell.api.PolicyJson;
import io.snell.api.PricingRequestJson;
import io.snell.api.ReadingRequestJson;
import io.snell.api.RevaluationJson;
import io.snell.api.ScheduleJson;
import io.snell.api.ScheduleRequestJson;
import io.snell.pricing.Submissions;
import io.snell.pricing.book.BookChecks;
import io.snell.pricing.csv.BookTables;
import io.snell.pricing.csv.MoveTables;
import io.snell.pricing.csv.PolicyTables;
import io.snell.pricing.csv.Tables;
import io.snell.request.curve.CurveRequests;
import io.snell.web.input.Admission;
import io.snell.web.input.BodyConverter;
import io.snell.web.input.Departures;
import io.snell.web.input.Parameters;
import io.snell.web.input.UnknownParameters;
import io.snell.web.output.Csv;
import io.snell.web.output.UnreadableRequests;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Plugs Snell's readers and writers into Spring MVC and Tomcat. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {
  private final Admission admission = new Admission();

  @Bean
  WebServerFactoryCustomizer<TomcatServletWebServerFactory> valves() {
    return server -> {
      server.addContextValves(new Departures());
      server.addContextCustomizers(context -> UnreadableRequests.install(context.getParent()));
    };
  }

  @Override
  public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
    converters.configureMessageConvertersList(
        all -> {
          all.add(0, new BodyConverter<>(admission, PricingRequestJson.class, Submissions::check));
          all.add(0, new BodyConverter<>(admission, BatchRequestJson.class, Submissions::check));
          all.add(0, new BodyConverter<>(admission, BookRequestJson.class, BookChecks::check));
          all.add(0, new BodyConverter<>(admission, CurveRequestJson.class, CurveRequests::check));
          // A question's other faults depend on its job or book, which the controller looks up.
          all.add(
              0, new BodyConverter<>(admission, RevaluationJson.class, (request, faults) -> {}));
          all.add(
              0,
              new BodyConverter<>(admission, DecisionRequestJson.class, (question, faults) -> {}));
          all.add(
              0, new BodyConverter<>(admission, ReadingRequestJson.class, (request, faults) -> {}));
          all.add(
              0,
              new BodyConverter<>(admission, ScheduleRequestJson.class, (question, faults) -> {}));
          all.add(new Csv<>(ScheduleJson.class, schedule -> MoveTables.schedule()));
          all.add(new Csv<>(BacktestReportJson.class, report -> MoveTables.backtest()));
          all.add(new Csv<>(PolicyJson.class, PolicyTables::of));
          all.add(new Csv<>(CashDistributionsJson.class, cash -> PolicyTables.cash()));
          all.add(new Csv<>(BatchJson.class, batch -> Tables.batch()));
          all.add(new Csv<>(JobSummaryJson.class, job -> Tables.job()));
          all.add(new Csv<>(BookJson.class, BookTables::deals));
          all.add(new Csv<>(DeltasJson.class, BookTables::deltas));
        });
  }

  @Override
  public void addFormatters(FormatterRegistry registry) {
    registry.addConverter(
        String.class, JobStatusJson.class, word -> Parameters.choice(word, JobStatusJson.class));
    registry.addConverter(
        String.class, FormatJson.class, word -> Parameters.choice(word, FormatJson.class));
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(new UnknownParameters()).addPathPatterns("/api/**");
  }
}
