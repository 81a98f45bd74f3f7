package io.snell.web.output;

import io.snell.api.ProblemJson;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Gives errors that arise outside any controller the same form as the others. */
@RestController
class ContainerErrors implements ErrorController {
  @RequestMapping("/error")
  ResponseEntity<ProblemJson> error(HttpServletRequest request) {
    HttpStatus status =
        request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
            ? HttpStatus.valueOf(code)
            : HttpStatus.NOT_FOUND;
    // Tomcat itself fails a request whose body it cannot read to the end.
    boolean cut =
        status.is4xxClientError()
            && request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof IOException;
    return cut
        ? Problems.answer(HttpStatus.BAD_REQUEST, Problems.CUT_SHORT, request)
        : Problems.answer(status, Problems.explain(status), request);
  }
}
