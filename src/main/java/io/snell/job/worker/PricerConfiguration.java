package io.snell.job.worker;

import io.snell.pricing.RequestPricer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Gives the workers their pricer, which knows nothing of Spring. */
@Configuration(proxyBeanMethods = false)
class PricerConfiguration {
  @Bean
  RequestPricer requestPricer() {
    return new RequestPricer();
  }
}
